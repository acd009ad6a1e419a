/** kata on someone else's runner: GitHub Actions, and the bundles for grading services. */
@NullMarked
package kata.app.hosted;

import org.jspecify.annotations.NullMarked;
