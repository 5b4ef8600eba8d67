package io.lpbasis.core;

/**
 * Something in a model, or in the way that it is written, that some solvers misread. See {@link
 * SolverView#misreads(Trait...)}.
 */
public enum Trait {
    /** A product of columns, in the objective or in a row. */
    QUADRATIC("quadratic terms"),
    /** A row that holds only if a binary column has some value. */
    INDICATOR("an indicator constraint"),
    /** A lazy constraint or a user cut. */
    LAZY_ROW("lazy constraints or user cuts"),
    /** A row with a relation on each side of its terms. */
    TWO_SIDED_ROW("a row with two sides"),
    /** A number among the terms of a row. */
    CONSTANT_ON_LEFT("a constant on the left of a row"),
    /** A column after the relation of a row. */
    COLUMN_ON_RIGHT("a column on the right of a row"),
    /** A number before a column in the objective. */
    CONSTANT_FIRST("a constant before the end of the objective"),
    /** A column that has several terms in the objective. */
    REPEAT_IN_OBJECTIVE("a column twice in the objective"),
    /** A name with no blank between it and a number or an operator. */
    UNSPACED("terms with no blanks between their parts"),
    /** A binary column whose stated bounds reach beyond 0 or 1. */
    WIDE_BINARY("a binary column with bounds beyond 0 and 1"),
    /**
     * A column that is given an upper bound and then declared free. Cbc writes a column with no lower bound that way.
     */
    UPPER_THEN_FREE("a column that has an upper bound and is then called free"),
    /** An empty list of integer, binary or semi-continuous columns. */
    EMPTY_SECTION("an empty section of integer or semi-continuous columns"),
    /** A column named {@code Constant} that is fixed at 1 and in no row. It represents the objective's constant. */
    CONSTANT_COLUMN("a column that stands for the objective's constant"),
    /** A comment that says that {@code @} starts an escape in a name. The model has the names as they are written. */
    ESCAPED_NAMES("escaped names"),
    /** A column that is either 0 or between bounds that exclude 0. The model has the stated bounds. */
    SEMI_CONTINUOUS("a semi-continuous column with a lower bound"),
    /** An objective with a piecewise linear part, which the model lacks. */
    PIECEWISE_OBJECTIVE("a piecewise linear objective"),
    /** A column under the heading {@code Integers} that has no stated bound. The model has no upper bound for it. */
    UNBOUNDED_INTEGER("a column with no bounds under Integers, which it limits to 1 unless the heading is Generals"),
    /** Rows that share a name. In the model, each but the first has a colon and its number from 1 after that name. */
    REPEATED_ROW_NAME("several rows of one name"),
    /** Rows that are in the order of the solver which wrote the file, though it may have changed their names. */
    ORIGINAL_ROW_ORDER("rows in its writer's order"),
    /** The same for the columns. */
    ORIGINAL_COLUMN_ORDER("columns in its writer's order");

    final String description;

    Trait(String description) {
        this.description = description;
    }
}
