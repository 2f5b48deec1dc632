import { describe, expect, test } from "vitest";
import { BROWSER_PATH } from "../support/browser.js";
import { usePlayground } from "./playground.js";

const RELEASED_LINK = "#code=EQOwl4vBuAB7wAQD4D5YGUCeBnALgUwLYB0ADgE4CWIWAFAPoCUQA";

/** Whether all of the output's last part can be seen in its pane. */
function isEndInSight({ page }) {
  return page.locator("#output").evaluate((pane) => {
    const [outer, inner] = [pane, pane.lastElementChild].map((element) => element.getBoundingClientRect());
    return inner.bottom <= outer.bottom && pane.lastElementChild.scrollWidth <= pane.clientWidth;
  });
}

describe.runIf(BROWSER_PATH)("the playground", () => {
  const open = usePlayground();

  test("runs each example, beside its JavaScript", async () => {
    const tab = await open();
    await tab.textOf("#output").toContain("one of 92 solutions");
    await tab.textOf("#javascript").toContain("Board$instance");
    for (const [label, printed] of [
      ["Extensions", "$21.59"],
      ["Mandelbrot", "####"],
      ["Race", "Tortoise finishes!"],
    ]) {
      await tab.page.selectOption("#programs", { label });
      await tab.textOf("#output").toContain(printed);
    }
    expect(tab.log).toEqual([]);
  });

  describe("explains", () => {
    test("errors and warnings, in place", async () => {
      const tab = await open();
      await tab.enter('System.print("é" + missing)');
      await tab.textOf(".cm-lintRange-error").toBe("missing");
      expect(await tab.run()).toContain("Variable is used but not defined.");
      await tab.enter('if (false) "a".toStrin');
      await tab.textOf(".cm-lintRange-warning").toBe("toStrin");
      await tab.textOf("#problems").toBe("1 warning");
      expect(await tab.run()).toContain("toString");
    });

    test("an abort, with advice", async () => {
      const tab = await open();
      await tab.enter("var keep = Fn.new {|list| list.push(2) }\nkeep.call([])");
      await tab.page.keyboard.press("ControlOrMeta+Enter");
      await tab.textOf("#output .error").toMatch(/'push\(_\)'.\n.*list.add\(2\)\n\[.\/main line 1\]/);
      await tab.textOf(".cm-lintRange-error").toBe("push");
    });

    test("a module that it lacks, and names no option", async () => {
      const tab = await open();
      for (const name of ["js", "io"]) {
        const output = await tab.run(`import "${name}"`);
        expect(output).toContain("The playground has no files, processes or JavaScript.");
        expect(output).not.toContain(": true");
      }
    });
  });

  describe("stops", () => {
    test.each([
      ["[1, 2, 3]", "ran for 2 seconds"],
      ["List.filled(1e6, 0)", /made 1000 MB|ran for 2 seconds/],
    ])("an endless loop that keeps %s, and says why", async (value, reason) => {
      const tab = await open();
      expect(await tab.run(`var kept = []\nwhile (true) kept.add(${value})`)).toMatch(reason);
    });

    test("a run without limits only when it is told to", async () => {
      const tab = await open();
      expect(await tab.run('while (true) System.print("again")')).toContain("The rest of the output is not shown.");
      await tab.page.click("#unlimited");
      await tab.page.waitForTimeout(3000);
      await tab.textOf("#status").toBe("Running…");
      await tab.page.click("#stop");
      await tab.textOf("#status").toBe("Stopped");
      await expect.poll(() => tab.page.workers(), { timeout: 30_000 }).toEqual([]);
    });
  });

  describe("keeps a draft", () => {
    test("when an example or a link is opened", async () => {
      const tab = await open();
      await tab.enter("// Mine\n1");
      await tab.page.selectOption("#programs", { label: "Race" });
      await tab.page.goto(tab.page.url() + RELEASED_LINK);
      await tab.enter("// Theirs");
      await tab.page.selectOption("#programs", { label: "Mine" });
      expect(await tab.source()).toBe("// Mine\n1");
      expect(await tab.titles()).toContain("Theirs");
    });

    test("through a reload and an undo", async () => {
      const tab = await open();
      await tab.enter("// Mine");
      await tab.page.reload();
      await tab.selectAll();
      await tab.page.keyboard.press("ControlOrMeta+z");
      await tab.page.reload();
      expect(await tab.source()).toBe("// Mine");
    });

    test("for a new tab, and for each of two that edit it", async () => {
      const first = await open();
      await first.enter("// Both");
      const second = await first.openAnother();
      expect(await second.source()).toBe("// Both");
      await second.enter("// Second");
      await first.enter("// First");
      expect((await first.titles()).slice(-2)).toEqual(["First", "Second"]);
    });

    test("from version 0.1.0", async () => {
      const tab = await open();
      await tab.page.evaluate(() => sessionStorage.setItem("wren2js-playground-draft", "// Old"));
      await tab.page.reload();
      expect(await tab.source()).toBe("// Old");
    });

    test("or says that it cannot", async () => {
      const tab = await open();
      await tab.page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new Error("Full.");
        };
      });
      await tab.enter("// Mine");
      await tab.textOf("#notice").toContain("not saving");
    });
  });

  describe("opens", () => {
    test("a link from version 0.1.0", async () => {
      expect(await (await open(RELEASED_LINK)).run()).toBe("né😀\n");
    });

    test("a link that it made, where text stays text", async () => {
      const tab = await open();
      const markup = "</script><img src=x onerror=console.log(1)> é";
      await tab.enter(`System.print("${markup}")`);
      await tab.page.click("#share");
      const shared = await open(new URL(tab.page.url()).hash);
      expect(await shared.run()).toBe(`${markup}\n`);
      expect([await shared.page.locator("#output img").count(), shared.log]).toEqual([0, []]);
    });

    test.each(["#code=zzzz", RELEASED_LINK.slice(0, -9)])("no damaged link, such as %s", async (link) => {
      const tab = await open(link);
      await tab.textOf("#notice").toContain("damaged");
      await tab.textOf("#output").toContain("one of 92 solutions");
      expect(tab.log).toEqual([]);
    });
  });

  test("shows a picture that is written a dot at a time, and scrolls to its end", async () => {
    const tab = await open();
    const output = await tab.run('for (row in 1..1000) {\n  for (dot in 1..40) System.write("#")\n  System.print()\n}');
    expect(output).toBe(`${"#".repeat(40)}\n`.repeat(1000));
    expect(await isEndInSight(tab)).toBe(true);
  });

  test("drops the status, and marks the output, of a program that has been edited", async () => {
    const tab = await open();
    const { page } = tab;
    const shown = () => Promise.all(["#status", "#notice", "#stale-note"].map((selector) => page.isVisible(selector)));
    await tab.run("System.print(1)");
    await page.click("#share");
    await expect.poll(shown).toEqual([true, true, false]);
    await tab.enter("System.print(2)");
    expect(await shown()).toEqual([false, false, true]);
    expect(await tab.run()).toBe("2\n");
    expect(await shown()).toEqual([true, false, false]);
  });

  test("indents a class as it is typed, and adds no brackets", async () => {
    const tab = await open();
    const source = 'class A {\n  b() {\n    [1].each {|c|\n      System.print("%(c) {")\n    }\n  }\n}';
    await tab.selectAll();
    await tab.page.keyboard.type(source.replace(/^ +/gm, ""));
    expect(await tab.source()).toBe(source);
  });

  test.each([
    [360, 640],
    [740, 340],
  ])("has room for the output, and wraps an error, at %i by %i", async (width, height) => {
    const tab = await open();
    await tab.page.setViewportSize({ width, height });
    await tab.run('for (i in 1..50) System.print(i)\nFiber.abort("A long message. " * 8)');
    expect(await isEndInSight(tab)).toBe(true);
    expect((await tab.page.locator("#output").boundingBox()).height).toBeGreaterThan(150);
    expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
});
