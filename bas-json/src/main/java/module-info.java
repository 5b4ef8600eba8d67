/** A basis as JSON or YAML. {@code Bas.load()} finds both formats; {@link io.lpbasis.json.JacksonCodec} adds others. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.json {
    requires transitive io.lpbasis.core;
    requires transitive tools.jackson.databind;
    requires org.snakeyaml.engine;
    requires tools.jackson.dataformat.yaml;
    requires static org.jspecify;

    exports io.lpbasis.json;

    provides io.lpbasis.core.Codec with
            io.lpbasis.json.internal.JsonCodec,
            io.lpbasis.json.internal.YamlCodec,
            io.lpbasis.json.internal.gurobi.GurobiJsonCodec,
            io.lpbasis.json.internal.copt.CoptJsonCodec;
    provides tools.jackson.databind.JacksonModule with
            io.lpbasis.json.BasisModule;
}
