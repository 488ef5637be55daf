/** Ends the recognition of a model. Its message says what stands in the way, and the model then goes to HiGHS. */
export class Obstacle extends Error {}
