/** Tells from a failed compilation which later version of Java the code was written for. */
@NullMarked
package kata.engine.build.newer;

import org.jspecify.annotations.NullMarked;
