package org.dprom.core.verification;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * How a reduced model compares with the full one.
 *
 * @param notes why something was not verified
 * @param worstError NaN if nothing was compared
 * @param unchecked the columns that the worst error leaves out, in any sample
 * @param warning which columns are beyond the study's tolerance, and what to change
 */
public record Verification(
        List<Row> rows, List<String> notes, double worstError, List<String> unchecked, Optional<String> warning) {
    /**
     * One value of one sample. Where only one model has a value, the other is NaN and the error is 1. An unchecked one
     * has NaN for both the full value and the error.
     *
     * @param error relative to the full value, or to a small share of the motion where that value is near zero
     * @param isFrequency whether it is one of free vibration
     */
    public record Row(
            long sample, String quantity, double reduced, double full, double error, Check check, boolean isFrequency)
            implements Serializable {}
}
