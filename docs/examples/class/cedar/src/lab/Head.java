package lab;

import java.nio.file.*;

class Head {
    public static void main(String[] args) throws Exception {
        long limit = args[0].equals("-n") ? Long.parseLong(args[1]) : 10;
        Files.lines(Path.of(args[args.length - 1])).limit(limit).forEach(System.out::println);
    }
}
