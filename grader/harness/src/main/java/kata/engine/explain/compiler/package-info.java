/** Likely causes of compile errors, from javac's key and the code, never from its words. The compiler confirms each mend. */
@NullMarked
package kata.engine.explain.compiler;

import org.jspecify.annotations.NullMarked;
