public class Head {
    public static void main(String[] args) {
        int lines = 10
    }
}
