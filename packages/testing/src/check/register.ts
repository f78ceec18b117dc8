// For `node --import njia/testing/register`: lets a failed `check` show the values of its parts, without Vite.

import { registerHooksOf } from "@njia/cli/internal";

registerHooksOf(new URL("../tool/check-hooks.js", import.meta.url));
