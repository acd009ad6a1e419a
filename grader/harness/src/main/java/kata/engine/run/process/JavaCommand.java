package kata.engine.run.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import kata.engine.io.ClassPathFiles;
import kata.engine.os.HostSystem;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Program;
import kata.engine.run.scratch.ScratchFolder;

/** Builds the command line of a JVM in which all that varies by machine is pinned. */
public final class JavaCommand {
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final List<String> PINNED = List.of(
            "-Xmx" + Limits.HEAP_MEGABYTES + "m",
            "-XX:MaxMetaspaceSize=96m",
            "-XX:+UseSerialGC",
            QUICK_START,
            "-XX:-UsePerfData",
            // The JVM's own warnings would otherwise go to the program's standard output.
            "-Xlog:disable",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-Dstderr.encoding=UTF-8",
            "-Dline.separator=\n",
            "-Duser.timezone=UTC");

    private JavaCommand() {}

    /** For a user's own input, which may be large enough to repay the optimising compiler. */
    public static List<String> asRealTool(Program.Java program, List<String> args) {
        List<String> command = of(program, localeOptions(""), args, UnaryOperator.identity());
        command.remove(QUICK_START);
        return command;
    }

    /** The program as a process of its own; its arguments follow. */
    public static List<String> of(Program.Java program, List<String> options) {
        return of(program, options, List.of(), UnaryOperator.identity());
    }

    /** @param view by which path the JVM can read a file */
    static List<String> of(Program.Java program, List<String> options, List<String> args, UnaryOperator<Path> view) {
        List<Path> classPath = new ArrayList<>(List.of(program.classes()));
        program.libraries().forEach(library -> classPath.add(library.jar()));
        if (args.stream().allMatch(HostSystem::javaKeepsArgument)) {
            List<String> command = of(program, options, classPath, program.mainClass(), view);
            command.addAll(args);
            return command;
        }
        classPath.add(ClassPathFiles.of(EncodedArguments.class).asJar("arguments"));
        List<String> command = of(program, options, classPath, EncodedArguments.class.getName(), view);
        command.add(program.mainClass());
        args.forEach(arg -> command.add(EncodedArguments.encode(arg)));
        return command;
    }

    public static List<String> of(
            Program.Java program,
            List<String> options,
            List<Path> classPath,
            String mainClass,
            UnaryOperator<Path> view) {
        List<Path> entries = new ArrayList<>(classPath);
        List<String> command = new ArrayList<>(List.of(HostSystem.JAVA.toString()));
        command.addAll(PINNED);
        command.addAll(options);
        program.coverage().ifPresent(file -> {
            command.add("-Djacoco-agent.destfile=" + file);
            entries.add(CoverageInstrumenter.runtimeJar());
        });
        command.addAll(
                List.of("-cp", HostSystem.classPath(entries.stream().map(view).toList()), mainClass));
        return command;
    }

    /** An empty tag stands for en-US. */
    public static List<String> localeOptions(String languageTag) {
        Locale locale = localeOf(languageTag);
        return List.of("-Duser.language=" + locale.getLanguage(), "-Duser.country=" + locale.getCountry());
    }

    /** A JVM's options can say only these two parts of a tag. */
    public static Locale localeOf(String languageTag) {
        Locale whole = languageTag.isEmpty() ? Locale.US : Locale.forLanguageTag(languageTag);
        return new Locale.Builder()
                .setLanguage(whole.getLanguage())
                .setRegion(whole.getCountry())
                .build();
    }

    public static List<String> options(Invocation call, ScratchFolder scratch) {
        List<String> options = new ArrayList<>(localeOptions(call.locale()));
        options.add("-Duser.home="
                + scratch.reveal(call.env().getOrDefault("HOME", scratch.home().toString())));
        options.add("-Djava.io.tmpdir=" + scratch.home());
        return options;
    }
}
