import java.io.*;

public class Cat {
    public static void main(String[] args) throws IOException {
        if (args.length == 0) {
            System.in.transferTo(System.out);
        }
        for (String file : args) {
            try (var in = new FileInputStream(file)) {
                in.transferTo(System.out);
            }
        }
    }
}
