/** Canvas: its download and its gradebook. */
@NullMarked
package kata.app.lms.canvas;

import org.jspecify.annotations.NullMarked;
