package kata.app.sheet;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of column that tell who a row is about. The patterns match a squeezed heading. */
public enum Heading {
    ID("(student|user|sis|sisuser|sislogin|login|net|canvas|moodle|github|campus|university|school|org|orgdefined)?id"
            + "(number|no)?|[su]id|uin|(roster)?identifier|(student|matriculation|registration|roll)(number|no|nr)"
            + "|(student|github)?(login|username)|loginname|user|github|(student|school|university)?e?mail(address)?"
            + "|matrikel(nummer|nr)|emailadresse|courriel|adressedecourriel|correo(electronico)?"),
    NAME("(student|full|display|sortable|studentfull)?name|student|lastfirst|vollstandigername|nomcomplet"
            + "|nombrecompleto"),
    FIRST_NAME("(student)?(first|given|fore)names?|first|vorname|prenom|nombre"),
    LAST_NAME("(student)?(last|family|sur)name|last|nachname|nom|nomdefamille|apellidos?");

    private final Pattern pattern;

    Heading(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    static Optional<Heading> of(String cell) {
        String squeezed = NameForms.squeezed(cell);
        return Arrays.stream(values())
                .filter(kind -> kind.pattern.matcher(squeezed).matches())
                .findFirst();
    }

    public int[] columnsIn(SheetRow header) {
        return header.columns()
                .filter(column -> of(header.at(column)).equals(Optional.of(this)))
                .toArray();
    }
}
