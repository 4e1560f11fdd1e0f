// Shared by both kernels, so this file is valid as TypeScript and as AssemblyScript.

/** The heap's planes in order, each indexed `y * width + x`. */
export enum Plane {
  /** The fitted target in OKLab. */
  TargetL,
  TargetA,
  TargetB,
  /** How much an error of lightness, and of chroma, counts. */
  Weight,
  ChromaWeight,
  /** 1 over the blurred weight, which turns a blurred weighted error into a local mean. */
  InverseMass,
  /** Half the error's slope and curvature against the open layer's density, the slope negated. */
  Gradient,
  Curvature,
  /** `Gradient` when the layer was opened: what has been laid since follows from the difference. */
  OpeningGradient,
  /** Weighted slope of lightness against the open layer's density. */
  Response,
  LightnessError,
  SquaredError,
  /** The operands and the result of `combine`, and working room for `blur`. */
  Scratch,
  SecondScratch,
  /** Thread area over board area. One plane for each layer follows, bottom to top. */
  Density,
}

/** What `combine` can do with two planes. The last three ignore the second. */
export enum Operation {
  Add,
  Subtract,
  Multiply,
  Divide,
  Least,
  Greatest,
  Invert,
  SquareRoot,
  CubeRoot,
}

/** The heap's columns in order, each with room for half of all pairs of pins. */
export enum Column {
  /** The weave's running sums, at the places that `Sum` names, and then the amount of chord that ends on each pin. */
  Sums,
  /** The chord between two pins, at `a * pinCount + b` either way round; -1 where there is none. Two columns long. */
  Between,
  /** The rest are indexed by chord. */
  From = 3,
  To,
  /** A chord's amount over all layers: at most 1, since a second thread on it would hide the first. */
  Used,
  /** The last three repeat for each layer. An amount is from 0 to 1 while relaxed, and 0 or 1 once rounded. */
  Amount,
  /** As last measured: it changes slowly, and costs nearly as much as the gradient. */
  Curvature,
  /** Sweeps that a chord still sits out, because it was far from changing. */
  Rest,
}

export const COLUMNS_PER_LAYER = 3

export enum Sum {
  Total,
  /** What a chord must take off the error to be worth its share of the budget. */
  Price,
  Budget,
  /** The most chord that may end on a pin. */
  MaxLoad,
  Loads,
}

/** A chord rests one sweep for each such margin by which it missed changing. */
export const MARGIN_PER_REST = 0.08
export const LONGEST_REST = 6.0
/** A smaller change of amount is not worth the walk. */
export const LEAST_CHANGE = 0.04
/** The `spread` at which only whole chords are allowed. */
export const WHOLE_ONLY = 1e30
