package kata.engine.explain.compiler;

import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import kata.engine.code.TypedUnit;
import kata.engine.io.Spelling;

/** Why a name is not known. */
final class NameCauses {

    /** What other languages, and other classes, call the same thing. */
    private static final Map<String, List<String>> OTHER_WORDS = Map.ofEntries(
            Map.entry("True", List.of("true")),
            Map.entry("False", List.of("false")),
            Map.entry("None", List.of("null")),
            Map.entry("NULL", List.of("null")),
            Map.entry("Null", List.of("null")),
            Map.entry("bool", List.of("boolean")),
            Map.entry("str", List.of("String")),
            Map.entry("Int", List.of("int")),
            Map.entry("integer", List.of("int")),
            Map.entry("print", List.of("System.out.print")),
            Map.entry("println", List.of("System.out.println")),
            Map.entry("printf", List.of("System.out.printf")),
            Map.entry("exit", List.of("System.exit")),
            Map.entry("parseInt", List.of("Integer.parseInt")),
            Map.entry("append", List.of("add")),
            Map.entry("push", List.of("add")),
            Map.entry("add", List.of("append", "put")),
            Map.entry("readLine", List.of("nextLine")),
            Map.entry("nextLine", List.of("readLine")),
            Map.entry("includes", List.of("contains")),
            Map.entry("lower", List.of("toLowerCase")),
            Map.entry("upper", List.of("toUpperCase")));

    private final ErrorSite site;
    private final KnownClasses classes;
    private final boolean called;

    private NameCauses(ErrorSite site) {
        this.site = site;
        this.classes = new KnownClasses(site.typed);
        this.called = site.path.getParentPath().getLeaf() instanceof MethodInvocationTree call
                && call.getMethodSelect().equals(site.tree());
    }

    static Stream<Diagnosis> of(ErrorSite site) {
        NameCauses causes = new NameCauses(site);
        if (site.around(ImportTree.class).isPresent()) {
            return causes.ofImport();
        }
        if (site.tree() instanceof IdentifierTree name) {
            return causes.ofSimpleName(name);
        }
        if (site.tree() instanceof MemberSelectTree member) {
            // javac takes an unknown name before two dots for a package.
            return site.key.equals("doesnt.exist") && member.getExpression() instanceof IdentifierTree first
                    ? causes.ofSimpleName(first)
                    : causes.ofMember(member);
        }
        return Stream.empty();
    }

    private Stream<Diagnosis> ofImport() {
        Tree imported =
                ((ImportTree) site.around(ImportTree.class).orElseThrow().getLeaf()).getQualifiedIdentifier();
        String written = imported.toString();
        String last = written.substring(written.lastIndexOf('.') + 1);
        Stream<String> meant = last.equals("*")
                ? KnownClasses.PACKAGES.stream()
                        .map(name -> name + ".*")
                        .filter(name -> Spelling.distance(name, written) <= 2)
                        .sorted(Comparator.comparingInt(name -> Spelling.distance(name, written)))
                : Stream.of(
                                classes.qualified(last),
                                near(last, classes.importable()).flatMap(classes::qualified),
                                KnownClasses.PACKAGES.stream()
                                        .filter(written::equals)
                                        .map(name -> name + ".*"))
                        .flatMap(each -> each);
        return Stream.concat(
                meant.map(name -> site.replacing(
                        imported, name, "This import names nothing that exists. It should be " + name + ".")),
                Stream.of(
                        site.evident(
                                "This import names nothing that exists here. Check its spelling; a lab may use the JDK, and only the libraries that its handout names.")));
    }

    private Stream<Diagnosis> ofSimpleName(IdentifierTree tree) {
        String name = tree.getName().toString();
        List<VariableTree> namesakes = ErrorSite.within(new TreePath(site.typed.unit))
                .map(TreePath::getLeaf)
                .flatMap(each -> each instanceof VariableTree variable
                                && variable.getName().contentEquals(name)
                        ? Stream.of(variable)
                        : Stream.empty())
                .toList();
        if (!called && !namesakes.isEmpty()) {
            return Stream.of(outOfScope(name, namesakes));
        }
        List<String> importable = classes.qualified(name).toList();
        if (called
                && Character.isUpperCase(name.charAt(0))
                && (!importable.isEmpty() || classes.visible().anyMatch(name::equals))) {
            String cause = name + " is a class, and an object of it is made with new.";
            return Stream.of(site.replacing(tree, "new " + name, cause), site.evident(cause));
        }
        if (!importable.isEmpty()) {
            String cause = name + " is not imported. Add at the top of the file: import " + importable.get(0) + ";";
            return Stream.of(site.evident(cause));
        }
        Optional<String> owner = classes.ownerOfConstant(name);
        if (owner.isPresent()) {
            return Stream.of(site.evident(name + " belongs to a class. Write "
                    + owner.get().replaceFirst(".*\\.", "") + "." + name + ", and import " + owner.get() + "."));
        }
        Stream<String> known = Stream.concat(
                declaredNames(),
                called
                        ? Stream.empty()
                        : Stream.concat(
                                classes.visible(),
                                Stream.of(
                                        "int", "long", "boolean", "char", "byte", "double", "void", "null", "true",
                                        "false", "return")));
        return Stream.of(
                        otherWords(name)
                                .map(word -> site.replacing(
                                        tree,
                                        word,
                                        "Java does not know " + name + " here. It is written " + word + ".")),
                        near(name, known).map(word -> site.replacing(tree, word, misspelt(name, word))),
                        called
                                ? Stream.<Diagnosis>empty()
                                : near(name, classes.everyday())
                                        .filter(word -> name.length() > 5 && Character.isUpperCase(name.charAt(0)))
                                        .limit(1)
                                        .map(word -> site.evident(misspelt(name, word))),
                        Stream.of(site.evident(undeclared(name))))
                .flatMap(each -> each);
    }

    private String undeclared(String name) {
        if (called) {
            return "This class has no method " + name + ". Write it, or call it on the object or class that has it.";
        }
        return Character.isUpperCase(name.charAt(0)) && !name.equals(name.toUpperCase(Locale.ROOT))
                ? "Nothing is named " + name
                        + ". Check its spelling; text needs quotes, and a class its own source or an import."
                : name
                        + " is not declared. Before its first use a variable needs a line with its type and name; text needs quotes.";
    }

    private Diagnosis outOfScope(String name, List<VariableTree> namesakes) {
        Optional<VariableTree> inMethod = site.method()
                .flatMap(method -> namesakes.stream()
                        .filter(variable -> site.typed.start(variable) >= site.typed.start(method)
                                && site.typed.end(variable) <= site.typed.end(method))
                        .min(Comparator.comparing(variable -> site.typed.start(variable) > site.at
                                ? site.typed.start(variable)
                                : -site.typed.start(variable))));
        int line = site.typed.lineAt(site.typed.start(inMethod.orElse(namesakes.get(0))));
        if (inMethod.isEmpty()) {
            return site.evident(name + " is not declared in this method. The one on line " + line
                    + " belongs to another: pass it as a parameter, or declare one here.");
        }
        if (site.source.codeLine(site.typed.start(inMethod.get())).matches("\\s*for\\b[^{]*?\\)\\s*;\\s*\\{?\\s*")
                && ErrorSite.within(site.around(MethodTree.class).orElseThrow())
                        .anyMatch(each -> each.getLeaf() instanceof EmptyStatementTree
                                && site.typed.lineAt(site.typed.start(each.getLeaf())) == line)) {
            return site.evident("The ; after the head of the for on line " + line + " is its whole body, so " + name
                    + " is gone after it. Remove that ;.");
        }
        return site.evident(
                site.typed.start(inMethod.get()) > site.at
                        ? name + " is used before it is declared, on line " + line + ". Declare it first."
                        : name + " is declared on line " + line
                                + ", and lives only inside that block. Declare it before the block.");
    }

    private Stream<Diagnosis> ofMember(MemberSelectTree tree) {
        String name = tree.getIdentifier().toString();
        Optional<TypeMirror> owner = site.typed
                .type(new TreePath(site.path, tree.getExpression()))
                .filter(type -> type.getKind() != TypeKind.PACKAGE);
        if (owner.isEmpty()) {
            return Stream.empty();
        }
        String type = TypedUnit.nameOf(owner.get());
        boolean array = owner.get().getKind() == TypeKind.ARRAY;
        List<String> members = array
                ? List.of("length")
                : site.typed.task.getTypes().asElement(owner.get()) instanceof TypeElement element
                        ? site.typed.task.getElements().getAllMembers(element).stream()
                                .filter(member -> !member.getModifiers().contains(Modifier.PRIVATE))
                                .map(member -> member.getSimpleName().toString())
                                .toList()
                        : List.of();
        int end = site.typed.end(tree);
        int start = end - name.length();
        Stream.Builder<Diagnosis> found = Stream.builder();
        if (name.matches("length|size|len|count")) {
            String size = array ? "length" : members.contains("size") ? "size()" : "length()";
            found.add(site.source.replacing(
                    start,
                    called ? site.typed.end(site.path.getParentPath().getLeaf()) : end,
                    size,
                    "The size of " + ErrorSite.a(type) + " is " + size
                            + (array ? ", with no parentheses." : ", a method with parentheses.")));
        }
        if (!called && members.contains(name)) {
            String cause = name + " is a method, and is called with parentheses.";
            found.add(site.source.inserting(end, "()", cause)).add(site.evident(cause));
        }
        near(name, members.stream())
                .forEach(word -> found.add(site.source.replacing(start, end, word, misspelt(name, word))));
        Stream.concat(
                        otherWords(name),
                        members.stream()
                                .filter(member ->
                                        name.equalsIgnoreCase("get" + member) || member.equalsIgnoreCase("get" + name)))
                .distinct()
                .filter(members::contains)
                .forEach(word -> found.add(site.source.replacing(
                        start, end, word, type + " has no method " + name + ". Its own is called " + word + ".")));
        found.add(site.evident(
                array
                        ? site.quote(tree.getExpression()) + " is an array, which has no " + name
                                + ": only length, and its items by [index]. Take one item first, or use a List."
                        : type + " has no " + (called ? "method " : "field ") + name + ". Look up what "
                                + ErrorSite.a(type) + " offers, or check that it is the type that you meant."));
        return found.build();
    }

    private static String misspelt(String written, String meant) {
        return written + " is misspelt: the name is " + meant
                + (written.equalsIgnoreCase(meant) ? ". Upper and lower case matter." : ".");
    }

    private static Stream<String> otherWords(String name) {
        return OTHER_WORDS.getOrDefault(name, List.of()).stream();
    }

    /** The nearest first. A short name is near to too many, so there only case may differ. */
    private static Stream<String> near(String name, Stream<String> known) {
        int most = name.length() < 3 ? 0 : name.length() < 6 ? 1 : 2;
        return known.distinct()
                .filter(word -> !word.equals(name)
                        && Math.abs(word.length() - name.length()) <= most
                        && Spelling.distance(name, word) <= most)
                .sorted(Comparator.comparingInt((String word) -> Spelling.distance(name, word))
                        .thenComparing(word -> word))
                .limit(2);
    }

    private Stream<String> declaredNames() {
        return ErrorSite.within(new TreePath(site.typed.unit))
                .map(TreePath::getLeaf)
                .flatMap(tree -> tree instanceof MethodTree method && called
                        ? Stream.of(method.getName())
                        : tree instanceof VariableTree variable && !called
                                ? Stream.of(variable.getName())
                                : Stream.empty())
                .map(Object::toString);
    }
}
