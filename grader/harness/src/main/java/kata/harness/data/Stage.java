package kata.harness.data;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a jqwik {@code @Property} or {@code @Example} into one stage of its lab. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Stage {
    /** The stage's id in lab.toml. */
    String value();
}
