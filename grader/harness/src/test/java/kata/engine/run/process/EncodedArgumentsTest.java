package kata.engine.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Folders;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.RunnerKind;
import org.junit.jupiter.api.Test;

class EncodedArgumentsTest {

    public static final class Shows {
        public static void main(String... args) {
            System.out.print(List.of(args));
            throw new IllegalStateException();
        }
    }

    @Test
    void encodedArgumentsReachMainAsTheyWere() {
        List<String> args = List.of("*", "", "\"a b\\", "\u5ddd");
        Path classes = Folders.temporary();
        Stream.of(EncodedArguments.class, Shows.class)
                .forEach(type -> ClassPathFiles.of(type)
                        .files()
                        .forEach((name, content) -> Folders.write(classes.resolve(name), content)));
        try (Runner runner = RunnerKind.PROCESS.open(
                new Program.Java(classes, EncodedArguments.class.getName(), List.of(), Optional.empty()))) {
            Outcome outcome = runner.run(Invocation.of(Stream.concat(
                            Stream.of(Shows.class.getName()), args.stream().map(EncodedArguments::encode))
                    .toList()));
            assertThat(outcome.stdout()).hasToString(args.toString());
            assertThat(outcome.stderr().toString())
                    .startsWith("Exception in thread \"main\" java.lang.IllegalStateException");
        }
    }
}
