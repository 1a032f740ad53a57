package org.perron.workbench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.perron.testing.NeedsDisplay;

/** Marks a class whose tests run in the workbench. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(RunningWorkbench.class)
@NeedsDisplay
@interface WorkbenchTests {}
