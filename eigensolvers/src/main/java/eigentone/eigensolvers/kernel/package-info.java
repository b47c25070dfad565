/** The innermost loops, on panels eight numbers wide, and the means to run them on all cores. */
@NullMarked
package eigentone.eigensolvers.kernel;

import org.jspecify.annotations.NullMarked;
