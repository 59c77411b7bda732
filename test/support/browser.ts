import { type Browser, type BrowserContext, chromium, type Page } from "playwright-core";
import { type RunningServer, startServer } from "../../src/apps/cli/staticServer";
import { chromiumPath, DIST } from "./tools";

export interface PageOptions {
  /** For a screenshot. Otherwise the grid is laid out, but left blank. */
  readonly paintsCanvas?: boolean;
  readonly width?: number;
  readonly height?: number;
  readonly colorScheme?: "light" | "dark";
  readonly forcedColors?: "active" | "none";
  /** Opens another tab of that page's browser profile, with the same storage. */
  readonly beside?: Page;
  /** Runs before the page loads. A route set here answers first, so it can stand in for another site. */
  readonly prepare?: (page: Page) => Promise<unknown>;
}

export interface SiteBrowser {
  /** Opens a page of the built site. It closes when the test that opened it ends; one from `beforeAll` stays open. */
  open(path: string, options?: PageOptions): Promise<Page>;
}

/** Runs in the page. With no GPU, painting the grid is much of a test's time, and no test reads its pixels. */
function skipCanvasPainting() {
  const painters = ["drawImage", "fill", "fillRect", "fillText", "stroke", "strokeRect", "clearRect", "clip"];
  for (const name of painters) CanvasRenderingContext2D.prototype[name] = () => {};
}

/**
 * Call inside `describeWithChromium`: one Chromium and one server for the suite. An uncaught error on a page, a
 * console error (a missing file and a breach of the content security policy are such) or a request for another
 * site fails the test.
 */
export function useBrowser(root = DIST): SiteBrowser {
  let browser: Browser | undefined;
  let server: RunningServer | undefined;
  let contextsOfTest: BrowserContext[] = [];
  const faults: string[] = [];

  beforeAll(async () => {
    server = await startServer({ root, port: 0 });
    browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-gpu", "--disable-quic"] });
  });
  beforeEach(() => {
    contextsOfTest = [];
  });
  afterEach(async () => {
    await Promise.all(contextsOfTest.map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  async function newProfile(within: Browser, site: string, options: PageOptions): Promise<BrowserContext> {
    const { width = 1440, height = 900, colorScheme, forcedColors } = options;
    const context = await within.newContext({
      viewport: { width, height },
      colorScheme,
      forcedColors,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    contextsOfTest.push(context);
    context.setDefaultTimeout(60_000);
    if (!options.paintsCanvas) await context.addInitScript(skipCanvasPainting);
    await context.route(
      (url) => !url.href.startsWith(site),
      (route) => {
        faults.push(`A request left the site: ${route.request().url()}`);
        return route.abort();
      },
    );
    return context;
  }

  async function open(path: string, options: PageOptions = {}): Promise<Page> {
    if (!browser || !server) throw new Error("Open pages inside a test or a hook.");
    const { beside, prepare } = options;
    const site = server.url;
    const context = beside?.context() ?? (await newProfile(browser, site, options));
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(`${message.text()} (${message.location().url})`);
    });
    await prepare?.(page);
    await page.goto(site + path);
    return page;
  }

  return { open };
}
