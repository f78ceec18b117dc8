declare module "npm-packlist" {
  /** The paths that `npm pack` would list. The tree is as much of an Arborist node as it reads. */
  export default function packlist(
    tree: { path: string; package: object; isProjectRoot: boolean },
    options?: { prefix?: string; workspaces?: string[] },
  ): Promise<string[]>;
}
