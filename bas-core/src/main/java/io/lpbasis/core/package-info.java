/**
 * Reads, edits, checks, compares and writes LP bases.
 *
 * <p>A program needs {@link io.lpbasis.core.Bas} and {@link io.lpbasis.core.Basis}. A new format implements {@link
 * io.lpbasis.core.Codec}.
 *
 * <p>Builders, and the objects that a codec is handed for one call, belong to one thread. Everything else is immutable
 * and can be shared.
 *
 * <h2>Layers</h2>
 *
 * <p>A class may use its own layer and those listed before it, and never a later one. A test reads this list and holds
 * the code to it. Below all four lies the package {@code internal}, which knows nothing of bases.
 *
 * <dl>
 *   <dt>Values: a basis, a model and a diagnostic. They read and write nothing.
 *   <dd>Axis, AxisNamesAndBounds, AxisStorage, Basis, BasisException, BasisOrigin, Coefficients, Diagnostic,
 *       Difference, Disagreement, Layout, Limits, Model, ModelBuilder, NameIndex, NameSorter, Patches,
 *       RowBoundsBuilder, RowSides, Status, Statuses, StatusMatrix, Text, Trait
 *   <dt>Text: from bytes to lines and back, and what is wrong with them. It knows no format.
 *   <dd>ByteInput, DiagnosticCollector, EnumParser, Input, InputOrigin, Line, LineIterator, LinesBetweenIterator,
 *       LookaheadIterator, Output, ReportingSettings, TextInput, TextInputAsReader, TextOutput, Word
 *   <dt>SPI: what a format implements, and what it fills in. It knows no other format.
 *   <dd>Algebra, BinaryCodec, Codec, Draft, Feature, ModelReader, ObjectiveOfValues, Overlap, PrintedNumber, RangeColumn,
 *       SimpleCodec, Solution, SolutionCodec, SolverView, SolverViewAxis, Values
 *   <dt>Pipeline: the facade, which finds the formats and takes a basis from one, through the model, to another.
 *   <dd>AxisMatcher, Bas, BasisApplier, BasisComparer, BasisValidator, BinaryCodecInvoker, BinaryFormatDetector,
 *       ChangedModelApplier, DialectFinder, FeatureFilter, FormatDetector, FormatRegistry, InputReader,
 *       MissingModuleAdvice, ModelMatcher, ModelToSolverMapper, NameMatchAdvice, NamePartRemover, NoModelApplier,
 *       OutputWriter, OverwriteGuard, ParallelBasisReader, PatchApplier, PatchMatcher, Pipeline, PluginInvoker, Report,
 *       SameModelApplier, Settings, SolutionSelfCheck, SolutionToBasis, SolverToModelMapper, SolverViews,
 *       TableDialectCheck, TrialRead, UnknownDialectCheck, UnknownNameReporter
 * </dl>
 */
@org.jspecify.annotations.NullMarked
package io.lpbasis.core;
