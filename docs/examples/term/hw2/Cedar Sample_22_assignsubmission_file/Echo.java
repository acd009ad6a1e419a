public class Echo {
    public static void main(String[] args) {
        boolean bare = args[0].equals("-n");
        String text = String.join(" ", args);
        System.out.print(bare ? text.replaceFirst("-n ?", "") : text + "\n");
    }
}
