import java.io.*;

public class Head {
    public static void main(String[] args) throws IOException {
        boolean option = args.length > 1 && args[0].equals("-n");
        int lines = option ? Integer.parseInt(args[1]) : 10;
        String file = args.length > (option ? 2 : 0) ? args[args.length - 1] : "-";
        BufferedReader reader = new BufferedReader(file.equals("-") ? new InputStreamReader(System.in) : new FileReader(file));
        String line;
        while (lines-- > 0 && (line = reader.readLine()) != null) System.out.println(line);
    }
}
