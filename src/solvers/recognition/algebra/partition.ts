/** Disjoint sets. Each member starts in a set of its own. */
export class Partition<Member> {
  private readonly parents = new Map<Member, Member>();

  /** The one member that stands for the set of this one. */
  rootOf(member: Member): Member {
    const { parents } = this;
    let root = member;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) {
      parents.set(root, parents.get(parent) ?? parent);
      root = parent;
    }
    return root;
  }

  /** Returns false if both were in one set already. */
  join(one: Member, other: Member): boolean {
    const [root, otherRoot] = [this.rootOf(one), this.rootOf(other)];
    if (root !== otherRoot) this.parents.set(otherRoot, root);
    return root !== otherRoot;
  }
}
