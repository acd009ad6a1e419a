package kata.app.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kata.app.classroom.GradeLedger;
import kata.engine.course.Policy;
import org.junit.jupiter.api.Test;

class PeopleJoinTest {
    /** Each assignment is its people, as "name/id/id" with a bar between them. */
    private static List<Person> join(String... assignments) {
        Policy policy = new Policy(Map.of(), 0, null, 0, 100, Map.of(), ZoneOffset.UTC, 0, 0);
        return new PeopleJoin(
                        Stream.of(assignments)
                                .map(people -> new TermPart(
                                        "",
                                        Path.of(""),
                                        new GradeLedger(
                                                1,
                                                "",
                                                "",
                                                "",
                                                "",
                                                1,
                                                policy,
                                                Stream.of(people.split("\\|"))
                                                        .map(person -> List.of(person.split("/")))
                                                        .map(words -> new GradeLedger.LedgerLine(
                                                                words.get(0),
                                                                words.subList(1, words.size()),
                                                                List.of(),
                                                                "w",
                                                                "",
                                                                1.0,
                                                                0,
                                                                List.of(),
                                                                ""))
                                                        .toList())))
                                .toList(),
                        Optional.empty())
                .people();
    }

    @Test
    void aNameThatNobodySharesIsEnough() {
        assertThat(join("Ada Quill|Bo Tern", "Quill, Ada", "quillada/101|ternbo/102"))
                .hasSize(2)
                .allMatch(person -> person.doubts.isEmpty());
    }

    @Test
    void anAddressOutlivesAChangeOfName() {
        assertThat(join("Ada Quill/ada@example.edu", "Ada Tern/ADA@example.edu"))
                .singleElement()
                .matches(person -> person.doubts.isEmpty());
    }

    @Test
    void namesakesAreNeverJoinedAndAreFlagged() {
        assertThat(join("Sam Wren|Sam Wren", "Sam Wren")).hasSize(3).noneMatch(person -> person.doubts.isEmpty());
        assertThat(join("Sam Wren/a@example.edu", "Sam Wren/b@example.edu"))
                .hasSize(2)
                .noneMatch(person -> person.doubts.isEmpty());
        assertThat(join("Sam Wren/1|Sam Wren/2", "Sam Wren/2", "Sam Wren"))
                .extracting(person -> person.lines.size())
                .containsExactly(1, 2, 1);
    }

    @Test
    void twoLoginsAreTwoPeople() {
        assertThat(join("John Smith/jsmith|Bo Tern/bt", "John Smith/jsmith2|Bo Tern/bt"))
                .filteredOn(person -> !person.doubts.isEmpty())
                .hasSize(2);
    }

    @Test
    void aPlaceholderJoinsNobody() {
        assertThat(join("Zoe Adams/none|Sam Lee/none", "Sam Lee/none|Zoe Adams/none"))
                .hasSize(2)
                .allMatch(person -> person.names.size() == 1 && person.doubts.isEmpty());
    }

    @Test
    void onePersonInTwoRowsIsFlagged() {
        assertThat(join("Ada Quill|Bo Tern", "Ada M. Quill|Bo Tern"))
                .filteredOn(person -> !person.doubts.isEmpty())
                .hasSize(2);
        assertThat(join("hw1-ada|hw1-bo", "hw2-ada|hw2-bo")).hasSize(4).noneMatch(person -> person.doubts.isEmpty());
    }

    @Test
    void aNumberThatTwoHaveByChanceJoinsNobody() {
        assertThat(join("Ada Quill/1/2|Bo Tern/2/3", "Bo Tern/2"))
                .extracting(person -> person.lines.size())
                .containsExactly(1, 2);
        assertThat(join("Ada Quill/1", "Bo Tern/1")).singleElement().matches(person -> !person.doubts.isEmpty());
    }
}
