import java.io.IOException;
import java.nio.file.*;

public class Cat {
    public static void main(String[] args) throws IOException {
        for (String name : args) {
            System.out.write(Files.readAllBytes(Path.of(name)));
        }
    }
}
