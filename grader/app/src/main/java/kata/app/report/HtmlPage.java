package kata.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.StringJoiner;

/** An HTML page in one file, whose policy admits its own style and script and nothing else. */
public final class HtmlPage {
    private static final Mustache FRAME = template("report/page.mustache");

    private final Mustache body;
    private final String style;
    private final String script;

    private HtmlPage(String template, String name, String script) {
        this.body = template(template + ".mustache");
        this.style = resource("report/page.css") + resource(name + ".css");
        this.script = script;
    }

    /** From the resources NAME.mustache and NAME.css under kata/app. */
    static HtmlPage plain(String name) {
        return new HtmlPage(name, name, "");
    }

    /** From the resources TEMPLATE.mustache, NAME.css and NAME.js under kata/app. */
    public static HtmlPage scripted(String template, String name) {
        return new HtmlPage(template, name, resource(name + ".js"));
    }

    /** A relative path as an address, in which no name can pass for a scheme or a query. */
    public static String link(Path relative) {
        StringJoiner link = new StringJoiner("/");
        relative.forEach(
                name -> link.add(URLEncoder.encode(name.toString(), UTF_8).replace("+", "%20")));
        return link.toString();
    }

    public String render(String title, Object view) {
        return fill(
                FRAME,
                Map.of(
                        "title",
                        title,
                        "style",
                        style,
                        "styleSource",
                        source(style),
                        "script",
                        script,
                        "scriptSource",
                        script.isEmpty() ? "'none'" : source(script),
                        "body",
                        fill(body, view)));
    }

    private static String fill(Mustache template, Object view) {
        return template.execute(new StringWriter(), view).toString();
    }

    private static Mustache template(String name) {
        return new DefaultMustacheFactory().compile(new StringReader(resource(name)), name);
    }

    /** A browser hashes the text with its line ends made LF, whatever a checkout did to them. */
    private static String resource(String name) {
        try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream("/kata/app/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String source(String inline) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(inline.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
