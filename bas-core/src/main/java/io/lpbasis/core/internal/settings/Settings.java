package io.lpbasis.core.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Algebra;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Model;
import io.lpbasis.core.Overlap;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.diagnostics.ReportingSettings;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.ReadSettings;
import io.lpbasis.core.internal.storage.BasisOrigin;
import io.lpbasis.core.internal.storage.Provenance;
import java.nio.charset.Charset;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Bas}. Its fields are set only on a new {@link #copy}, before that is shared. */
public final class Settings implements Cloneable {
    public FormatRegistry formats;
    public Limits limits = Limits.DEFAULT;
    public boolean full;
    public boolean canonical;
    public boolean strict;
    public boolean coefficients;
    public Consumer<Diagnostic> warnings = ReportingSettings.DEFAULT.warnings();
    public LongConsumer progress = ReportingSettings.DEFAULT.progress();

    public Consumer<String> hints = ReportingSettings.DEFAULT.hints();
    public BiFunction<Setting, String, String> settingNames = ReportingSettings.DEFAULT.settingNames();

    public @Nullable Model model;

    public @Nullable Consumer<Overlap> repair;

    public @Nullable Pattern ignored;

    public @Nullable Algebra algebra;

    public Settings(FormatRegistry formats) {
        this.formats = formats;
    }

    public Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** A solver matches names byte for byte, so its file is in the model's encoding, or else in the one that it had. */
    public Charset charsetOf(Codec codec, Basis basis) {
        if (FormatRegistry.holdsPatches(codec) || codec instanceof BinaryCodec) {
            return UTF_8;
        }
        return model == null ? basis.encoding().orElse(UTF_8) : model.charset();
    }

    /** Returns whether reading may call a repair or an algebra, whose listeners must stay on the caller's thread. */
    public boolean callsBack() {
        return model != null && (repair != null || algebra != null);
    }

    /** Starts the diagnostics of one operation. */
    public DiagnosticCollector problems(BasisOrigin origin) {
        return new DiagnosticCollector(origin, reporting());
    }

    /** Starts the diagnostics of one operation, which point into the file that a basis was read from. */
    public DiagnosticCollector problems(Basis basis) {
        return problems(Provenance.originOf(basis));
    }

    public ReadSettings forReading() {
        return new ReadSettings(formats, reporting(), model, coefficients);
    }

    private ReportingSettings reporting() {
        return new ReportingSettings(limits, strict, warnings, hints, progress, settingNames);
    }

    /** Returns the settings for writing the difference of two bases, from which nothing may be left out. */
    public Settings forDifference() {
        Settings plain = copy();
        plain.model = null;
        plain.canonical = false;
        return plain;
    }
}
