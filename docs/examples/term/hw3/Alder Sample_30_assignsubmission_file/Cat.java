import java.io.*;
import java.util.*;

public class Cat {
    public static void main(String[] args) {
        List<String> names = new ArrayList<>(List.of(args));
        boolean numbered = names.remove("-n");
        int status = 0;
        int number = 0;
        int last = '\n';
        for (String name : names.isEmpty() ? List.of("-") : names) {
            try {
                InputStream in = name.equals("-") ? System.in : new FileInputStream(name);
                if (!numbered) {
                    in.transferTo(System.out);
                }
                for (int next = in.read(); next != -1; next = in.read()) {
                    if (last == '\n') {
                        System.out.printf("%6d\t", ++number);
                    }
                    System.out.write(next);
                    last = next;
                }
            } catch (IOException e) {
                System.err.println("cat: " + name + ": " + e.getMessage());
                status = 1;
            }
        }
        System.out.flush();
        System.exit(status);
    }
}
