package pwd;

import java.io.IOException;
import java.nio.file.Path;

/** Prints the working directory. */
public class Pwd {
    private static final Path HERE = Path.of(".");

    public static void main(String[] args) throws IOException {
        System.out.println(HERE.toRealPath());
    }
}
