package org.perron.study;

import org.perron.model.input.InvalidInputException;

/** A setting whose value does not fit. It is the user's to correct, and no fault of the program. */
public final class InvalidSettingException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes one.
     *
     * @param key that of the setting
     * @param reason a clause that reads well after the setting's name and a colon
     */
    public InvalidSettingException(String key, String reason) {
        super(key, key, reason);
    }
}
