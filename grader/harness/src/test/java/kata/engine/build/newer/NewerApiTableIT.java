package kata.engine.build.newer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** newer-api.txt is what JDK 25 says of the earlier versions. With -Dapi=record it is written anew. */
class NewerApiTableIT {
    private static final int OLDEST = 17;
    private static final int NEWEST = 25;
    private static final Path TABLE = Path.of("src/main/resources/kata/engine/build/newer/newer-api.txt");
    private static final List<String> PACKAGES = Stream.of(
                    "io",
                    "lang",
                    "math",
                    "nio",
                    "nio.channels",
                    "nio.charset",
                    "nio.file",
                    "text",
                    "time",
                    "time.format",
                    "util",
                    "util.concurrent",
                    "util.random",
                    "util.regex",
                    "util.stream",
                    "util.zip")
            .map(name -> "java." + name)
            .toList();

    @Test
    void listsWhatWasAddedSinceJava17() {
        assumeTrue(Runtime.version().feature() >= NEWEST, "needs JDK " + NEWEST);
        Map<Integer, Set<String>> api = new HashMap<>();
        Map<String, List<String>> supertypes = new HashMap<>();
        IntStream.rangeClosed(OLDEST, NEWEST)
                .forEach(version -> api.put(version, apiOf(version, version == OLDEST ? supertypes : new HashMap<>())));
        StringBuilder table = new StringBuilder("# What Java has gained since 17. NewerApiTableIT writes this file.\n");
        for (String entry : api.get(NEWEST)) {
            String type = entry.split(" ")[0];
            int since = NEWEST;
            while (since > OLDEST && api.get(since - 1).contains(entry)) {
                since--;
            }
            boolean impliedByItsClass = !entry.equals(type) && !api.get(OLDEST).contains(type);
            boolean inherited = supertypes.getOrDefault(type, List.of()).stream()
                    .anyMatch(parent ->
                            !entry.equals(type) && api.get(NEWEST).contains(parent + entry.substring(type.length())));
            if (since > OLDEST && !impliedByItsClass && !inherited) {
                table.append(since).append(' ').append(entry).append('\n');
            }
        }
        if ("record".equals(System.getProperty("api"))) {
            Folders.write(TABLE, table.toString());
        }
        assertThat(SavedText.read(TABLE))
                .isEqualTo(table.toString())
                .contains("21 java.util.List getFirst\n", "21 java.lang.Thread ofVirtual\n", "25 java.lang.IO\n");
    }

    private static Set<String> apiOf(int version, Map<String, List<String>> supertypes) {
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("--release", Integer.toString(version)), null, null);
        Set<String> api = new TreeSet<>();
        for (String name : PACKAGES) {
            for (TypeElement type : ElementFilter.typesIn(
                    task.getElements().getPackageElement(name).getEnclosedElements())) {
                if (isOffered(type)) {
                    api.add(type.toString());
                    supertypes.put(
                            type.toString(),
                            task.getTypes().directSupertypes(type.asType()).stream()
                                    .map(parent ->
                                            task.getTypes().erasure(parent).toString())
                                    .toList());
                    task.getElements().getAllMembers(type).stream()
                            .filter(member -> isOffered(member)
                                    && (member.getKind() == ElementKind.METHOD
                                            || member.getKind().isField()))
                            .forEach(member -> api.add(type + " " + member.getSimpleName()
                                    + (member instanceof ExecutableElement method
                                            ? method.getParameters().stream()
                                                    .map(parameter -> " "
                                                            + task.getTypes()
                                                                    .erasure(parameter.asType())
                                                                    .toString()
                                                                    .replace("...", "[]"))
                                                    .collect(joining())
                                            : "")));
                }
            }
        }
        Set<String> previews = previewsIn(version);
        api.removeIf(entry -> previews.contains(entry) || previews.contains(entry.split(" ")[0]));
        return api;
    }

    private static boolean isOffered(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC);
    }

    /** The compiler's own API does not tell, but the file in which it keeps the earlier versions does. */
    private static Set<String> previewsIn(int version) {
        Set<String> previews = new HashSet<>();
        String folder =
                "\\w*" + Character.toUpperCase(Character.forDigit(version, 36)) + "\\w*/java\\.base/java/.*\\.sig";
        try (ZipFile signatures = new ZipFile(
                Path.of(System.getProperty("java.home"), "lib", "ct.sym").toFile())) {
            for (ZipEntry entry : signatures.stream()
                    .filter(each -> each.getName().matches(folder))
                    .toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(signatures.getInputStream(entry)).accept(type, 0);
                String name = type.name.replace('/', '.');
                if (isPreview(type.invisibleAnnotations)) {
                    previews.add(name);
                }
                type.methods.stream()
                        .filter(method -> isPreview(method.invisibleAnnotations))
                        .forEach(method -> previews.add(name + " " + method.name
                                + Stream.of(Type.getArgumentTypes(method.desc))
                                        .map(parameter ->
                                                " " + parameter.getClassName().replace('$', '.'))
                                        .collect(joining())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return previews;
    }

    private static boolean isPreview(List<AnnotationNode> annotations) {
        return annotations != null
                && annotations.stream().anyMatch(annotation -> annotation.desc.contains("PreviewFeature"));
    }
}
