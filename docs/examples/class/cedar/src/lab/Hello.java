package lab;

import java.util.List;

class Hello {
    public static void main(String[] args) {
        List<String> names = args.length == 0 ? List.of("world") : List.of(args);
        if (names.stream().anyMatch(name -> name.matches("-.+"))) {
            System.out.println("Bad option");
            System.exit(2);
        }
        names.forEach(name -> System.out.println("Hello " + name));
    }
}
