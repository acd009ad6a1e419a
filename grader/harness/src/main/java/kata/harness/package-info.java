/**
 * What a lab's tests import: a {@link kata.harness.Tool} to run, assertions on the {@link kata.harness.Run}, and
 * generators of input. Public API, together with {@code kata.harness.data}; it is a thin front for {@code kata.engine}.
 */
@NullMarked
package kata.harness;

import org.jspecify.annotations.NullMarked;
