import { CliError, createApp } from "njia";

export const app = createApp({ name: "calc", version: "1.0.0", description: "A calculator" }).addRepl({
  welcomeMessage: "Try 'add 15 25'. Tab completes, 'help' lists the commands, Ctrl+D leaves.",
});

app
  .map("add <x:number> <y:number>")
  .withDescription("Add two numbers")
  .withExample("add 15 25")
  .withHandler(({ x, y }) => `${x} + ${y} = ${x + y}`);

app
  .map("subtract <x:number> <y:number>")
  .withAlias("sub")
  .withDescription("Subtract the second number from the first")
  .withHandler(({ x, y }) => `${x} - ${y} = ${x - y}`);

app
  .map("multiply <x:number> <y:number>")
  .withAlias("mul")
  .withDescription("Multiply two numbers")
  .withHandler(({ x, y }) => `${x} × ${y} = ${x * y}`);

app
  .map("divide <x:number> <y:number>")
  .withAlias("div")
  .withDescription("Divide the first number by the second")
  .withHandler(({ x, y }) => {
    if (y === 0) throw new CliError("cannot divide by zero", { hint: "Give a second number other than 0." });
    return `${x} ÷ ${y} = ${x / y}`;
  });

const ROUNDING = { nearest: Math.round, up: Math.ceil, down: Math.floor };

app
  .map("round <value:number> --mode,-m <mode:(nearest|up|down)=nearest|Which way to round>")
  .withDescription("Round a number to a whole one")
  .withExample("round 2.1 --mode up", "Gives 3")
  .withHandler(({ value, mode }) => ROUNDING[mode](value));

app
  .map("stats <values:number>+")
  .withDescription("Summarize a list of numbers")
  .withHandler(({ values }, { terminal }) => {
    const sum = values.reduce((total, value) => total + value);
    const [min, max] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    return terminal.writeTable([{ count: values.length, sum, mean: sum / values.length, min, max }]);
  });
