import java.io.*;

public class Head {
    public static void main(String[] args) throws IOException {
        BufferedReader file = new BufferedReader(new FileReader(args[0]));
        for (int i = 0; i < 10; i++) System.out.println(file.readLine());
    }
}
