package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Diagnostic.Setting;
import java.nio.charset.Charset;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Bas}. Its fields are set only on a new {@link #copy}, before that is shared. */
final class Settings implements Cloneable {
    FormatRegistry formats;
    Limits limits = Limits.DEFAULT;
    boolean full;
    boolean canonical;
    boolean strict;
    boolean coefficients;
    Consumer<Diagnostic> warnings = ReportingSettings.DEFAULT.warnings();
    LongConsumer progress = ReportingSettings.DEFAULT.progress();

    Consumer<String> hints = ReportingSettings.DEFAULT.hints();
    BiFunction<Setting, String, String> settingNames = ReportingSettings.DEFAULT.settingNames();

    @Nullable
    Model model;

    @Nullable
    Consumer<Overlap> repair;

    @Nullable
    Pattern ignored;

    @Nullable
    Algebra algebra;

    Settings(FormatRegistry formats) {
        this.formats = formats;
    }

    Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** A solver matches names byte for byte, so its file is in the model's encoding, or else in the one that it had. */
    Charset charsetOf(Codec codec, Basis basis) {
        if (FormatRegistry.holdsPatches(codec) || codec instanceof BinaryCodec) {
            return UTF_8;
        }
        return model == null ? basis.encoding().orElse(UTF_8) : model.charset();
    }

    /** Returns whether reading may call a repair or an algebra, whose listeners must stay on the caller's thread. */
    boolean callsBack() {
        return model != null && (repair != null || algebra != null);
    }

    /** Starts the diagnostics of one operation. */
    DiagnosticCollector problems(BasisOrigin origin) {
        return new DiagnosticCollector(origin, reporting());
    }

    ReadSettings forReading() {
        return new ReadSettings(formats, reporting(), model, coefficients);
    }

    private ReportingSettings reporting() {
        return new ReportingSettings(limits, strict, warnings, hints, progress, settingNames);
    }

    /** Returns the settings for writing the difference of two bases, from which nothing may be left out. */
    Settings forDifference() {
        Settings plain = copy();
        plain.model = null;
        plain.canonical = false;
        return plain;
    }
}
