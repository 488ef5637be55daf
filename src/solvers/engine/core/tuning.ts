// The numbers that steer the engine. They change how fast it is, and never what it proves.
// *Work* is what a `Meter` counts: one core does about 5·10⁷ of it in a second.

// The stages

/** The master keeps a dense inverse with a row for each slot and most links. With more than this it is too slow to help. */
export const MAX_TREE_ROWS = 500;
/** A neighbourhood has a row for each resource in each of its periods, so the engine takes no more resources than this. */
export const MAX_ENGINE_RESOURCES = 30;
/** With carry-over, the time for one item's recursion grows with the cube of the machines, and it cannot be interrupted. */
export const MAX_CARRYING_MACHINES = 200;
/** With more links than this, too, the simplex needs the Lagrangian prices to start from. */
export const MANY_LINKS = 100;
/** With more cells than this, the simplex needs good prices to start from, so the Lagrangian ascent runs first. */
export const LARGE_CELLS = 3000;
/** With no more cells than this, the root is solved so soon that no plan is needed before it. */
export const QUICK_ROOT_CELLS = 1000;
/** The work between updates of the tracker's bound. It is short, so that a search ends soon after it meets the gap. */
export const BOUND_UPDATE_WORK = 2e4;
/** Until this much work is done, the tree looks for the very best plan, because users compare with published optima. */
export const EXACT_WORK = 2e7;
/** Other threads take time to start, so only a search that needs more work than this gets them. */
export const SOLO_WORK = 7e6;

// The engine or a formulation

/** With no more setups than this, a search of the standard model does best, with no stages before it. */
export const FEW_CELLS = 400;
/** With no more setups than this, batches that barely fit are a knapsack, on which cuts in that model do better. */
export const FEW_CELLS_IN_BATCHES = 80;
/** With more periods than this for each item, the master has many rows and little to mix. */
export const PERIODS_PER_ITEM = 6;
/** The most that a trial may have of the time left. */
export const TRIAL_SHARE = 0.3;
/** In a `Meter`'s work. It is about a tenth of a second, and each later review comes after twice as much. */
export const FIRST_TRIAL_REVIEW = 4e6;
/** A search whose gap shrinks to this share between reviews will soon end. */
export const PROMISING_SHARE = 0.7;

// The recursions

/** An item that takes this share of a resource gets the capacity as a limit on its lots. Smaller ones gain too little. */
export const LARGE_ITEM_SHARE = 0.2;
/** Over a longer horizon, that limit would take more pieces than a recursion may have. */
export const MAX_LARGE_ITEM_PERIODS = 20_000;

/** The recursion over levels needs room for each level in each period. */
export const MAX_LEVEL_PERIODS = 250;

// The Lagrangian stage

/** What an ascent is for. */
export interface Ascent {
  /** As shares of the bound: what its first step should gain, and what its last one. */
  readonly firstAim: number;
  readonly precision: number;
  /** A repair costs several steps, so only one plan in this many gets one. */
  readonly repairInterval: number;
  /** The most that it may have of the time left, where plans must come from outside the engine. */
  readonly timeShare: number;
  /** Whether the machines of a period keep one price for their time. */
  readonly poolsLanes?: boolean;
}
/** Before the tree, which gains the rest faster. */
export const FIRST_ASCENT: Ascent = { firstAim: 0.02, precision: 1e-7, repairInterval: 20, timeShare: 0.3 };
/** As a method of its own. */
export const FULL_ASCENT: Ascent = { firstAim: 0.02, precision: 1e-9, repairInterval: 1, timeShare: 1 };
/** For prices that another ascent starts from. */
export const ROUGH_ASCENT: Ascent = { firstAim: 0.02, precision: 1e-5, repairInterval: Infinity, timeShare: 1 };
/** Before the first, with alternative machines. */
export const POOLED_ASCENT: Ascent = { ...ROUGH_ASCENT, precision: 1e-4, poolsLanes: true };
/** From such prices, the first aim is this much lower. */
export const WARM_AIM = 0.02;
/** After cuts were added, when the prices are nearly right. */
export const RESTARTED_ASCENT: Ascent = { firstAim: 0.003, precision: 1e-5, repairInterval: Infinity, timeShare: 1 };

/** How an ascent moves. */
export interface Pace {
  /** The aim shrinks by this after a step that did not raise the bound. */
  readonly aimShrink: number;
  /** The weight of the newest excess in the running mean. With less the direction stops turning, and with more it zigzags. */
  readonly leastBlend: number;
  readonly mostBlend: number;
  /** Repairs are this many times as rare. */
  readonly repairSpacing: number;
}
/** For rows that many items share. The aim holds steady when a third of the steps succeed. */
export const BRISK_PACE: Pace = { aimShrink: 0.87, leastBlend: 0.03, mostBlend: 0.3, repairSpacing: 1 };
/** A link of a few items changes its excess in leaps, which take longer to average. Few repairs succeed there. */
export const CAREFUL_PACE: Pace = { aimShrink: 0.95, leastBlend: 0.01, mostBlend: 0.1, repairSpacing: 10 };
/** The aim of a step grows by this after one that raised the bound. */
export const AIM_GROWTH = 1.3;
/** This only ends an ascent that creeps on for ever. */
export const MAX_ASCENT_STEPS = 3000;
/** A stock answers to a link's price more than its size suggests, by about this factor. */
export const LINK_RESPONSE = 2;
/** An item with cheaper setups than this share of the mean is taken to have such setups, or it would stop every step. */
export const LEAST_SETUP_SHARE = 0.1;
/** Later rounds of cuts add little to the Lagrangian bound. */
export const RELAXED_CUT_ROUNDS = 3;
/** The best prices lie on a ridge, where no step gains at once. An ascent starts again from this share of them. */
export const RESTART_SHARE = 0.9;
/** A running mean of plans gives the setups only this precisely. */
export const MEAN_PLAN_TOLERANCE = 0.1;
/** Past this many periods, the plain recursion's worst case of O(T²) is too slow. */
export const LONG_HORIZON = 1000;
/** The same holds past this many lanes, since a lot then spans many periods. */
export const MANY_LANES = 8;
/** Overload that is left after this many sweeps is only being moved round. */
export const MAX_SWEEPS = 4;
/** A longer shift of a lot, in periods, is rarely the cheapest. It is tried only if there is no other. */
export const USUAL_REACH = 12;

/** The first surcharge on a row with overload, as a share of the cost for each row. At first only cheap moves pay. */
export const FIRST_SURCHARGE = 0.003;
/** It grows by this in each sweep over the items. */
export const SURCHARGE_RISE = 4;
/** By then the surcharge outweighs every cost, so that more sweeps would change nothing. */
export const SURCHARGE_SWEEPS = 8;

// The tree

/** A tree with fewer nodes than this is young. It needs plans more than it needs a bound. */
export const YOUNG_NODES = 1000;
/** A young tree goes on into a child whose bound is within this share of the gap from the lowest. */
export const YOUNG_PLUNGE = 0.4;
/** The same for an older tree. It is not 0, because going on into a child is cheaper than loading a node. */
export const PLUNGE = 0.05;
/** The memory for the waiting nodes of all threads. It keeps a search under a gigabyte. */
export const QUEUE_BYTES = 6e8;
/** The most rows that a master keeps free for bounds on counts. */
export const MAX_COUNT_ROWS = 100;
/** A branch is probed once more for each this many choices, since choices matter more in a large tree. */
export const CHOICES_PER_OBSERVATION = 300;
/** More probes of one branch than this hardly change its mean. */
export const MOST_OBSERVATIONS = 32;
/** The first pivots of a probe show most of its gain. */
export const PROBE_PIVOTS = 20;
/** Candidates come in order of promise, so the choice is made once this many in a row have failed to beat the best. */
export const LOOKAHEAD = 4;
/** A dive counts each period this much less than the one before, since early setups decide which later ones are needed. */
export const EARLY_PREFERENCE = 0.7;

// Cuts

/** Cuts slow every pivot, so a tree starts without them. After this much work it may start again with them. */
export const CUT_REVIEW = 1e7;
/** A tree that has closed this share of the root's gap by then will end sooner as it is. */
export const GOOD_PROGRESS = 0.7;
/** With a wider gap than this, cuts cost more than they gain. */
export const WIDE_GAP = 0.015;
/** The rounds of separation at the root. Later ones add little to the bound. */
export const CUT_ROUNDS = 15;
/** The most cuts that a master holds at once. Each is a row of the dense inverse. */
export const MAX_CUTS = 60;
/** Cuts from one solution are much alike, so only the best few are added. */
export const CUTS_PER_ROUND = 10;
/** Longer runs of periods give weak cuts, unless they start at the first period. */
export const LONGEST_RUN = 3;

// The sweep

/** The tree's work before the sweep gets any. A tree that ends sooner finds the best plan alone. */
export const SWEEP_START = 4e6;
/** Its work, as shares of that on bounds. */
export const SWEEP_LEAST = 0.1;
export const SWEEP_MOST = 1;
/** After a better plan it gets the most until its work has grown this much, since the next is a pass or two away. */
export const SWEEP_CREDIT = 2;
/** Each pass is this much wider than the last. */
export const SWEEP_GROWTH = 1.5;
/** It grows no wider once its waiting nodes may take this much memory. */
export const SWEEP_BYTES = 5e7;
/** A period keeps this many times the width in nodes, for later passes. */
export const SWEEP_RESERVE = 4;

// Stretches

/** In periods. A shorter stretch loses most of its gap at its borders, and a longer one is nearly as hard as the whole. */
export const STRETCH_LENGTH = 10;
/** Each stretch has all the later periods in its model, which is too slow over a longer horizon. */
export const MAX_STRETCHED_PERIODS = 120;
/** Of what a crossing loses, the share that the stretch before the border bears. The one after it has more freedom. */
export const SHARE_BEFORE_BORDER = 0.4;
/** Only two stretches are likely to end in a proof, so a horizon has no more unless it is longer than this. */
export const MAX_HALVED_PERIODS = 36;
/** In periods: how much longer than the others the first stretch is. */
export const FIRST_STRETCH_EXTRA = 2;
/** The tree's work before the stretches get any. */
export const STRETCH_START = 8e6;
/** They start only if the tree's work would have to double more often than this before it ends. */
export const FAR_DOUBLINGS = 3;
/** That is reckoned from this much work, at which a tree's bound starts to rise. */
export const FIRST_TREE_WORK = 1e5;
/** Their work before they are judged against the tree. Until then most of it goes into probing. */
export const STRETCH_TRIAL = 6e6;
/** They are judged by the bounds that each would reach with this many times the work of both. */
export const LOOK_AHEAD = 4;
/** That is reckoned from how a bound rose while its search's work last grew this many times. */
export const TREND_SPAN = 2.5;
/** If the stretches win, they get this many times the tree's work. */
export const STRETCH_SHARE = 4;
/** If the tree wins, it gets this many times theirs. */
export const TREE_SHARE = 8;
/** The joint tree gets this share of the stretches' work even while it does not hold their bound down. */
export const JOINT_SHARE = 0.2;
/** After this much work, stretches with a wider gap than this start again with better payments. */
export const BARGAIN_START = 1.5e8;
export const BARGAIN_GAP = 0.002;
/** The search for those gets as much work again, in this many rounds. */
export const BARGAIN_ROUNDS = 25;
/** Its first step, as a share of an item's setup cost, and what each step keeps of the last. */
export const BARGAIN_STEP = 0.08;
export const BARGAIN_DECAY = 0.93;
/** The memory for the waiting nodes of all stretches. */
export const STRETCH_BYTES = 2e8;

// Neighbourhoods

/** The neighbourhoods' work, as shares of the tree's. Without a plan the tree can discard little, so they get most. */
export const WITHOUT_PLAN = { least: 1.5, most: 3 } as const;
/** In an easy search the tree finds the best plan by itself. */
export const WHILE_EASY = { least: 0.1, most: 0.3 } as const;
/** In a hard one a proof is unlikely, so the plan matters more. */
export const WHEN_HARD = { least: 0.2, most: 1 } as const;
/** The tree's work before the neighbourhoods get any. It is enough to finish the easiest instances. */
export const HEAD_START = 1e5;
/** A search counts as easy until the tree has done this much work, which is a fraction of a second. */
export const EASY_WORK = 1e7;
/** It must also have a gap under this. A wider one means a poor plan. */
export const EASY_GAP = 0.03;
/** Under this gap a small model is near its proof, so they and the sweep get only this much of their shares. */
export const NARROW_GAP = 0.003;
export const NARROW_SHARE = 0.5;
/** On its own, the search ends after this many neighbourhoods in a row have failed. */
export const LEAST_PATIENCE = 100;
/** It tries this many more for each cell, so that it has seen most of a large plan. */
export const PATIENCE_PER_CELL = 0.1;
/** The most items in a subproblem. With more, its pivots cost more than its freedom gains. */
export const MAX_PART_ITEMS = 30;
/** The most periods in a subproblem, for the same reason. */
export const MAX_PART_PERIODS = 60;
/** The most slots in a subproblem, for the same reason. */
export const MAX_PART_SLOTS = 160;
/** The most links in a subproblem, for the same reason. */
export const MAX_PART_LINKS = 100;
/** The share of a subproblem's items that are drawn through a link. The others compete for its capacity. */
export const LINKED_SHARE = 0.7;
/** The periods on each side of a window in which lots may change size. A moved setup needs its neighbours to give way. */
export const WINDOW_MARGIN = 3;
/** With fewer free setups than this, building a subproblem costs more than solving it. */
export const FEWEST_FREE_SETUPS = 10;
/** More free setups than this do not fit into a subproblem. */
export const MOST_FREE_SETUPS = 5000;
/** Each failure raises the node limit by this, since the easy gains are running out. */
export const NODES_PER_FAILURE = 10;
/** Overload that stays becomes this much dearer, which drives it to other periods. */
export const OVERLOAD_RISE = 1.5;
/** The most that such a price may be, over the first. Past this the simplex loses precision. */
export const OVERLOAD_RANGE = 1e3;

// Threads

/** The work of the first round. It is short, as there are few nodes to share and the helpers' code is not yet compiled. */
export const FIRST_ROUND = 1e5;
/** Each round is this much longer than the last, so that ever less time goes into waiting. */
export const ROUND_GROWTH = 1.3;
/** After a longer round than this, a thread would have worked on poor nodes for too long. */
export const LONGEST_ROUND = 3e5;
/** In a large model it may have this much for each cell, since its messages take time to copy. */
export const ROUND_PER_CELL = 30;
/** How many rounds a thread may be ahead of another. With more, threads wait less, but hear later of plans and nodes. */
export const ROUNDS_AHEAD = 1;
/** After each round a thread hands in up to this many of its best nodes, if another has none as good. */
export const MOST_SHARED_NODES = 16;
/** It hands in fewer if they have more cells than this in all, since each must be copied. */
export const MOST_SHARED_CELLS = 1e5;
