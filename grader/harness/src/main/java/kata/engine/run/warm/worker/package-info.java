/**
 * The warm JVM that a submission runs in. It imports the JDK alone, as it is copied into a jar of its own: a program
 * never shares a JVM with a test, an expected value or a reference.
 */
@NullMarked
package kata.engine.run.warm.worker;

import org.jspecify.annotations.NullMarked;
