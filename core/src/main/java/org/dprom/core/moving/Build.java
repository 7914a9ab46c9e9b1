package org.dprom.core.moving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dprom.core.basis.Series;
import org.dprom.core.basis.SeriesSolver;
import org.dprom.core.basis.Span;
import org.dprom.core.fem.FullModel;
import org.dprom.core.fem.Unknowns;
import org.dprom.core.linalg.Vectors;
import org.dprom.core.model.Condensation;
import org.dprom.core.model.Snapshot;
import org.dprom.core.projection.Strain;
import org.dprom.core.residual.GalerkinModel;
import org.jspecify.annotations.Nullable;

/**
 * The basis of one geometry as it grows: the tracked modes, then each step's vector, made orthonormal to all before
 * it in this geometry's strain energy. That keeps the reduced stiffness the identity outside the modes, however
 * nearly dependent the steps are.
 */
final class Build {
    /** A vector with less of its length left is dependent, or would be mostly rounding. */
    static final double LEAST_LEFT = 1e-4;

    private final FullModel model;
    private final Unknowns unknowns;
    private final List<double[]> modes;
    private final List<double[]> forces;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, double[]> fields = new HashMap<>();
    private final Map<Integer, Span> chains = new HashMap<>();
    private Span span;
    private double @Nullable [] scales;

    Build(FullModel model, List<double[]> modes, List<double[]> forces) {
        this.model = model;
        this.unknowns = model.structure().unknowns();
        this.modes = modes;
        this.forces = new ArrayList<>(forces);
        span = spanOfModes();
    }

    FullModel model() {
        return model;
    }

    double[][] modes() {
        return modes.toArray(double[][]::new);
    }

    int modeCount() {
        return modes.size();
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    List<double[]> forces() {
        return List.copyOf(forces);
    }

    /** A new direction: the static shape of a force that stays the same on every geometry. */
    Direction fix(double[] force) {
        forces.add(force);
        return new Direction(Direction.Kind.FORCE, forces.size() - 1);
    }

    /** What a vector over the unknowns would add to the basis. */
    Span.Remainder remainder(double[] vector) {
        return span.remainder(vector);
    }

    /** The span of the basis, in the strain energy. */
    Span span() {
        return span.copy();
    }

    Span.Remainder remainder(Step step) {
        return span.remainder(vector(step));
    }

    double[] vector(Step step) {
        prepare(List.of(step));
        return unknowns.restrict(Objects.requireNonNull(fields.get(step)));
    }

    /** Adds those of the steps that have at least this share of their length left. */
    void add(List<Step> more, double leastLeft) {
        prepare(more);
        for (Step step : more) {
            if (!steps.contains(step) && span.add(vector(step), leastLeft)) {
                steps.add(step);
                scales = null;
            }
        }
    }

    /** Starts again from the modes, without these steps. */
    void remove(Collection<Step> unwanted) {
        List<Step> kept =
                steps.stream().filter(step -> !unwanted.contains(step)).toList();
        steps.clear();
        scales = null;
        span = spanOfModes();
        add(kept, LEAST_LEFT);
    }

    /** The steps' vectors, of unit strain energy. */
    List<double[]> stepVectors() {
        return span.vectors().subList(modes.size(), span.vectors().size());
    }

    /** The factors that give each step's vector unit mass here. */
    double[] unitMassScales() {
        if (scales == null) {
            scales = measureScales();
        }
        return scales;
    }

    private double[] measureScales() {
        double[][] inertias = model.mass().multiply(stepVectors().toArray(double[][]::new), model.threads());
        return IntStream.range(0, inertias.length)
                .mapToDouble(k ->
                        1 / Math.sqrt(Vectors.dot(inertias[k], stepVectors().get(k))))
                .toArray();
    }

    /** The modes, then the steps' vectors at unit mass. */
    List<double[]> basis() {
        return basis(stepVectors(), unitMassScales());
    }

    List<double[]> basis(List<double[]> stepVectors, double[] scales) {
        List<double[]> basis = new ArrayList<>(modes);
        for (double[] vector : stepVectors) {
            double[] scaled = vector.clone();
            Vectors.scale(scales[basis.size() - modes.size()], scaled);
            basis.add(scaled);
        }
        return basis;
    }

    Snapshot snapshot(Brief brief, List<double[]> basis) {
        Snapshot snapshot =
                Snapshot.of(model, basis, modes.size(), brief.nominal(), brief.isLinear() || brief.condensed());
        return brief.condensed() ? Condensation.of(model, snapshot, basis, condensedSpans()) : snapshot;
    }

    Condensation.Spans condensedSpans() {
        Span primary = spanOfModes();
        Span relieving = primary.copy();
        steps.stream().filter(step -> step.order() == 2).forEach(step -> relieving.add(vector(step), 0));
        return new Condensation.Spans(primary, relieving);
    }

    List<Direction> modeDirections() {
        return IntStream.range(0, modes.size()).mapToObj(Direction::mode).toList();
    }

    /** The model of a snapshot on this basis, followed by these linear vectors. */
    GalerkinModel galerkinModel(Brief brief, Snapshot snapshot, List<double[]> linear) {
        List<double[]> basis = basis();
        basis.addAll(linear);
        Span whole = span.copy();
        linear.forEach(vector -> whole.add(vector, 0));
        return new GalerkinModel(
                model, brief.nominal(), basis, whole, snapshot, brief.condensed() ? condensedSpans() : null);
    }

    /** Computes the steps that are not yet known, with one pass over the elements for each order. */
    void prepare(List<Step> wanted) {
        SortedMap<Integer, List<Step>> missing = new TreeMap<>();
        wanted.stream()
                .flatMap(step -> Stream.concat(step.inputs().stream(), Stream.of(step)))
                .distinct()
                .filter(step -> !fields.containsKey(step))
                .forEach(step -> missing.computeIfAbsent(step.order(), first -> new ArrayList<>())
                        .add(step));
        missing.forEach((order, level) -> {
            List<double[]> solved = order == 1
                    ? level.stream().map(this::direction).toList()
                    : SeriesSolver.solve(
                            model, Strain.N0, level.stream().map(this::series).toList());
            IntStream.range(0, level.size()).forEach(k -> fields.put(level.get(k), solved.get(k)));
        });
    }

    private Series series(Step step) {
        List<double[]> inputs = step.inputs().stream()
                .map(input -> Objects.requireNonNull(fields.get(input)))
                .toList();
        return Series.next(inputs, step.firstPower(), step.secondPower());
    }

    /** As large as the model, so that high powers stay within the range of a double. */
    private double[] direction(Step step) {
        Direction direction = step.first();
        double[] field = unknowns.expand(
                switch (direction.kind()) {
                    case MODE -> modes.get(direction.index());
                    case LOAD -> moment(direction);
                    case FORCE -> model.solve(forces.get(direction.index()).clone())[0];
                });
        Vectors.scale(model.structure().mesh().size() / Vectors.maxAbs(field), field);
        // The next moment needs it at once.
        fields.put(step, field);
        return field;
    }

    /** Lanczos's recurrence from a load's static shape, outside the modes. Plain powers would soon be dependent. */
    private double[] moment(Direction direction) {
        if (direction.moment() == 0) {
            return model.solve(List.copyOf(model.loads().values()).get(direction.index()))[0];
        }
        Span chain = chains.computeIfAbsent(direction.index(), first -> spanOfModes());
        for (int known = chain.vectors().size() - modes.size(); known < direction.moment(); known++) {
            chain.add(vector(Step.series(new Direction(Direction.Kind.LOAD, direction.index(), known), 1)), 0);
        }
        double[] before = chain.vectors().get(modes.size() + direction.moment() - 1);
        return model.solve(model.mass().multiply(new double[][] {before}, 1))[0];
    }

    private Span spanOfModes() {
        Span started = new Span(model.stiffness());
        modes.forEach(mode -> started.add(mode, 0));
        return started;
    }
}
