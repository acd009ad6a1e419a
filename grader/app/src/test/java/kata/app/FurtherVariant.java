package kata.app;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIf;

/** A slow test of a kind that another test also stands for. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(value = "kata.app.Checkout#takesAll", disabledReason = "a further variant, which runs where CI is set")
public @interface FurtherVariant {}
