import { describe, expect, it, vi } from 'vitest';
import { cli } from '../support/cli.js';
import type { Files } from '../support/repo.js';
import { changeTo, json } from '../support/stacks.js';

// Each sample downloads its tools, which takes minutes with an empty cache on a busy machine.
vi.setConfig({ testTimeout: 900_000 });

interface Sample {
  /** A project whose test, in a file that no change touches, needs `total` to give 2. */
  readonly base: Files;
  source(value: string): Files;
  /** The group that faults a value of the wrong type. */
  readonly compiles: string;
}

const SAMPLES: Record<string, Sample> = {
  'tsc and vitest': {
    base: {
      '.gitignore': 'node_modules\n',
      'package.json': json({ type: 'module', devDependencies: { typescript: '5', vitest: '3' } }),
      'tsconfig.json': json({ compilerOptions: { types: [] }, files: ['cart.ts'] }),
      'cart.test.js':
        "import { expect, it } from 'vitest';\nimport { total } from './cart';\nit('adds', () => expect(total).toBe(2));\n",
    },
    source: (value) => ({ 'cart.ts': `export const total: number = ${value};\n` }),
    compiles: 'types',
  },
  'mypy and pytest': {
    base: {
      '.gitignore': '__pycache__\n',
      'mypy.ini': '[mypy]\n',
      'pytest.ini': '[pytest]\n',
      'test_cart.py': 'from cart import total\n\n\ndef test_adds():\n    assert total == 2\n',
    },
    source: (value) => ({ 'cart.py': `total: int = ${value}\n` }),
    compiles: 'types',
  },
  Go: {
    base: {
      'go.mod': 'module example.com/shop\n\ngo 1.22\n',
      'main_test.go':
        'package main\n\nimport "testing"\n\nfunc TestAdds(t *testing.T) {\n\tif total != 2 {\n\t\tt.Fatal(total)\n\t}\n}\n',
    },
    source: (value) => ({
      'main.go': `package main\n\nvar total int = ${value}\n\nfunc main() {}\n`,
    }),
    compiles: 'build',
  },
  Cargo: {
    base: {
      '.gitignore': 'target\nCargo.lock\n',
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
      'tests/adds.rs': '#[test]\nfn adds() {\n    assert_eq!(shop::TOTAL, 2);\n}\n',
    },
    source: (value) => ({ 'src/lib.rs': `pub const TOTAL: i32 = ${value};\n` }),
    compiles: 'types',
  },
};

describe.each(Object.entries(SAMPLES))('%s', (_, { base, source, compiles }) => {
  it('pass a sound change, and fail a broken test and a wrong type', async () => {
    const repo = changeTo({ ...base, ...source('2') }, source('1 + 1'));
    const check = async (only: string) => {
      const { stdout } = await cli(['check', '--only', only, '--format', 'json'], {
        cwd: repo.path,
      });
      const { checks, findings } = JSON.parse(stdout);
      const ran = checks.filter(({ command }) => command);
      return {
        findings,
        statuses: Object.fromEntries(ran.map(({ group, status }) => [group, status])),
      };
    };

    expect(await check(`${compiles},test`)).toEqual({
      findings: [],
      statuses: { [compiles]: 'passed', test: 'passed' },
    });
    expect(repo.git('status', '--porcelain')).toBe('');

    repo.commit('fix: change the total', source('3'));
    const broken = await check('test');
    expect(broken.statuses).toEqual({ test: 'failed' });
    expect(broken.findings[0].rule).toBe('test/command');

    repo.commit('fix: quote the total', source('"2"'));
    expect((await check(compiles)).findings[0]).toMatchObject({
      rule: `${compiles}/command`,
      severity: 'error',
      path: Object.keys(source(''))[0],
      line: expect.any(Number),
    });
  });
});
