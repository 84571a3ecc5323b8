// Highlights code, and keeps the editor's preview and diagnostics in step with its text.
const PAUSE_MILLISECONDS = 200;

function highlight(root) {
  for (const code of root.querySelectorAll('pre code[class*="language-"]')) {
    const language = /language-(\S+)/.exec(code.className)?.[1];
    // Highlighting would flatten line numbers and the targets of links.
    if (hljs.getLanguage(language) && code.childElementCount === 0) {
      hljs.highlightElement(code);
    }
  }
}

function startEditor(form) {
  const text = form.querySelector("textarea");
  const gutter = form.querySelector(".wiki-gutter");
  const diagnostics = form.querySelector(".wiki-diagnostics");
  const preview = document.querySelector(".wiki-preview");
  let timer;
  let latest = 0;
  let unsaved = document.querySelector(".wiki-notice") !== null;

  function numberLines() {
    const numbers = text.value.split("\n").map((line, index) => {
      const number = document.createElement("div");
      number.textContent = index + 1;
      return number;
    });
    for (const diagnostic of diagnostics.children) {
      const number = numbers[diagnostic.dataset.line - 1];
      if (number) {
        number.classList.add(diagnostic.className);
        number.title += diagnostic.textContent + "\n";
      }
    }
    gutter.replaceChildren(...numbers);
    gutter.scrollTop = text.scrollTop;
  }

  function showFailure(message) {
    const item = document.createElement("li");
    item.className = "error";
    item.textContent = "No preview: " + message;
    diagnostics.replaceChildren(item);
  }

  async function refresh() {
    const request = ++latest;
    try {
      const response = await fetch(form.dataset.preview, { method: "POST", body: text.value });
      const answer = await response.text();
      if (request !== latest) {
        return;
      }
      if (!response.ok) {
        throw new Error(answer);
      }
      preview.innerHTML = answer;
      diagnostics.replaceChildren(...preview.removeChild(preview.firstChild).children);
      highlight(preview);
    } catch (failure) {
      showFailure(failure.message);
    }
    numberLines();
  }

  function selectLine(line) {
    const lines = text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, 0);
    text.focus();
    text.setSelectionRange(start, start + lines[line - 1].length);
    text.scrollTop = gutter.children[line - 1].offsetTop - text.clientHeight / 2;
  }

  text.addEventListener("input", () => {
    unsaved = true;
    numberLines();
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MILLISECONDS);
  });
  text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
  diagnostics.addEventListener("click", (event) => {
    const line = Number(event.target.closest("li")?.dataset.line);
    if (line > 0 && line <= gutter.childElementCount) {
      selectLine(line);
    }
  });
  form.addEventListener("submit", () => (unsaved = false));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  numberLines();
  refresh();
}

hljs.registerAliases(["emacs-lisp", "elisp"], { languageName: "lisp" });
highlight(document);
// By its place, since an author can give the same id to something in a page.
const editor = document.querySelector("body > .wiki-edit > form");
if (editor) {
  startEditor(editor);
}
