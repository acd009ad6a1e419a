package pwd;

import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.Tool;
import kata.harness.data.Stage;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules that hold in every directory. A run in a folder of its own needs a new process, so those get few tries. */
class PwdProperties {
    private static final String TOP = "/scratch/work";

    private final Tool pwd = Tool.of("pwd");

    @Property(tries = 3)
    @Stage("physical")
    void printsADirectoryOfAnyName(@ForAll("paths") String path) {
        assertThat(pwd.run().files(Tree.EMPTY.withFolder(path)).inFolder(path))
                .succeeds()
                .printed(TOP + "/" + path + "\n");
    }

    @Property(tries = 2)
    @Stage("logical")
    void fallsBackToADirectoryOfAnyName(@ForAll("paths") String path) {
        assertThat(pwd.run("-L")
                        .env("PWD", TOP)
                        .files(Tree.EMPTY.withFolder(path))
                        .inFolder(path))
                .succeeds()
                .printed(TOP + "/" + path + "\n");
    }

    @Property
    @Stage("logical")
    void trustsALinkOfAnyNameButNoDetour(@ForAll("paths") String link, @ForAll("detours") String detour) {
        Run run = throughLink(List.of("-L"), link);
        assertThat(run).succeeds().printed(TOP + "/" + link + "\n");
        assertThat(run.env("PWD", TOP + "/" + link + detour)).succeeds().printed(TOP + "\n");
    }

    @Property
    @Stage("flags")
    void obeysTheLastOfAnyFlags(@ForAll("flags") List<String> flags, @ForAll("paths") String link) {
        boolean logical = String.join("", flags).endsWith("L");
        assertThat(throughLink(flags, link)).succeeds().printed((logical ? TOP + "/" + link : TOP) + "\n");
    }

    @Example
    @Stage("usage")
    void printsItsNameAndVersion() {
        assertThat(pwd.run("--version"))
                .succeeds()
                .obeys(
                        "The output should be one line that starts with pwd and holds a number.",
                        run -> run.stdout().toString().matches("pwd.*[0-9].*\n"));
    }

    @Example
    @Stage("usage")
    void printsItsHelpInPlaceOfThePath() {
        assertThat(pwd.run("--help"))
                .succeeds()
                .obeys(
                        "The help should be printed, and the path should not.",
                        run -> !run.stdout().isEmpty()
                                && run.stdout().toString().lines().noneMatch(TOP::equals));
    }

    @Property
    @Stage("usage")
    void refusesAnUnknownOptionWhereverItStands(
            @ForAll("flags") List<String> flags, @ForAll("words") String word, @ForAll int place) {
        String unknown = "--no-" + word;
        List<String> args = new ArrayList<>(flags);
        args.add(Math.floorMod(place, flags.size() + 1), unknown);
        assertThat(pwd.run(args)).failsWith(2).printed("").complainedAbout(unknown);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<String> paths() {
        return Generate.awkwardFileNames().list().ofMinSize(1).ofMaxSize(3).map(names -> String.join("/", names));
    }

    /** Each leads from the working directory back to it. */
    @Provide
    Arbitrary<String> detours() {
        return Arbitraries.of("/.", "/./", "/../work", "/../work/.");
    }

    @Provide
    Arbitrary<List<String>> flags() {
        return Arbitraries.of("-L", "-P", "-LP", "-PL", "-LL", "-PLP")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    /** A run at the top, where PWD says that the shell came by this link. */
    private Run throughLink(List<String> args, String link) {
        return pwd.run(args).files(Tree.EMPTY.withLink(link, TOP)).env("PWD", TOP + "/" + link);
    }
}
