package org.perron.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Marks tests that use SWT, so that they are skipped, with the reason, where they cannot or should not run. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@DisabledIfEnvironmentVariable(named = "PERRON_QUICK", matches = "true", disabledReason = "This is a quick run")
@DisabledOnOs(value = OS.MAC, disabledReason = "On macOS, windows need the first thread, which the test runner holds")
public @interface NeedsDisplay {}
