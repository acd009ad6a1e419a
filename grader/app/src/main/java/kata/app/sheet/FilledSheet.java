package kata.app.sheet;

import java.util.List;

/**
 * The roster with the grades in it.
 *
 * @param remarks those about matching students to rows, then those about filling in
 */
@SuppressWarnings("ArrayRecordComponent") // Written to a file, never compared.
public record FilledSheet(String fileName, byte[] content, List<String> remarks) {}
