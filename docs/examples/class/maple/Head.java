import java.nio.file.*;

public class Head {
    public static void main(String[] args) throws Exception {
        byte[] all = args.length == 0 || args[0].equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(args[0]));
        new String(all).lines().limit(10).forEach(System.out::println);
    }
}
