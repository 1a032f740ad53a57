package org.perron.diagram.paint;

/** Colours by purpose, for light and dark backgrounds. Hues are from Okabe and Ito's colour-blind palette. */
public enum Ink {
    PAPER(0xFFFFFF, 0x23272B),
    TEXT(0x1B2430, 0xE8EAED),
    MUTED(0x5F6B7A, 0xA3ADB8),
    FAINT(0xD3D9E0, 0x4A525B),
    STAGE(0xEEF4F9, 0x2F3B47),
    TRANSITION(0x27384A, 0xC9D6E3),
    FERTILITY(0xBF5200, 0xF29A5B),
    ACCENT(0x0072B2, 0x56B4E9),
    SHARE(0x9CCDEE, 0x1F5F87),
    GOOD(0x00785A, 0x4CC9A3),
    ERROR(0xC62828, 0xFF7B72),
    WARNING(0xA86A00, 0xF0B84A),
    TINT_1(0xB7DDF5, 0x1F5F87),
    TINT_2(0xF7D894, 0x7A5600),
    TINT_3(0xA3DFCB, 0x0B6049),
    TINT_4(0xEBC6DB, 0x7A3F60),
    TINT_5(0xF6F0A6, 0x646013),
    TINT_6(0xF2BE9A, 0x84400F),
    TINT_7(0xD6D6D6, 0x555555);

    private static final int TINTS = 7;

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** A fill for the group with this number. They repeat, so a group also shows its number. */
    public static Ink tint(int number) {
        return values()[TINT_1.ordinal() + number % TINTS];
    }

    /** As 0xRRGGBB. */
    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }

    /** The colour interpolated between the background and this one, as 0xRRGGBB. */
    public int diluted(double strength, boolean onDark) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int paper = PAPER.rgb(onDark) >> shift & 0xFF;
            mixed |= (int) Math.round(paper + strength * ((rgb(onDark) >> shift & 0xFF) - paper)) << shift;
        }
        return mixed;
    }
}
