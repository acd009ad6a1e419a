import java.io.*;
import java.util.*;

public class Head {
    public static void main(String[] args) {
        long count = 10;
        boolean bytes = false;
        List<String> files = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            if (args[i].matches("-[nc].*")) {
                bytes = args[i].charAt(1) == 'c';
                count = Long.parseLong(args[i].length() > 2 ? args[i].substring(2) : args[++i]);
            } else if (args[i].matches("-\\d+")) count = -Long.parseLong(args[i]);
            else files.add(args[i]);
        }
        if (files.isEmpty()) files.add("-");
        int status = 0;
        String gap = "";
        for (String name : files) {
            try {
                InputStream in = name.equals("-") ? System.in : new BufferedInputStream(new FileInputStream(name));
                if (files.size() > 1) System.out.println(gap + "==> " + (name.equals("-") ? "standard input" : name) + " <==");
                gap = "\n";
                int b;
                for (long left = count; left > 0 && (b = in.read()) >= 0; left -= bytes || b == '\n' ? 1 : 0) System.out.write(b);
                System.out.flush();
            } catch (IOException e) {
                System.err.println("head: cannot read " + name);
                status = 1;
            }
        }
        System.exit(status);
    }
}
