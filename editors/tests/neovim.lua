-- Drives the server from Neovim's own client. `cargo xtask test-editors` runs it in a copy of
-- project/, with the server's path in LUAU_CHECK.

local PATIENCE_MS = 120000

local function wait_for(what, condition)
	assert(vim.wait(PATIENCE_MS, condition, 20), "timed out waiting for " .. what)
end

local function request(method, line, character)
	local params = {
		textDocument = { uri = vim.uri_from_bufnr(0) },
		position = { line = line, character = character },
	}
	local _, response = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE_MS)))
	return assert(response.result, vim.inspect(response))
end

local function test()
	vim.cmd("edit main.luau")
	local status
	local client = vim.lsp.start_client({
		cmd = { vim.env.LUAU_CHECK, "lsp" },
		root_dir = vim.fn.getcwd(),
		on_exit = function(code)
			status = code
		end,
	})
	vim.lsp.buf_attach_client(0, client)

	wait_for("a diagnostic", function()
		return #vim.diagnostic.get(0) > 0
	end)
	local fault = vim.diagnostic.get(0)[1]
	assert(fault.message:find("has no field `raduis`", 1, true), fault.message)

	local hover = request("textDocument/hover", 11, 7).contents.value
	assert(hover:find("record Circle = { read radius: number }", 1, true), hover)
	local items = request("textDocument/completion", fault.lnum, fault.col).items
	assert(#items == 1 and items[1].label == "radius", vim.inspect(items))

	vim.api.nvim_buf_set_text(0, fault.lnum, fault.col, fault.lnum, fault.end_col, { "radius" })
	wait_for("the diagnostic to go", function()
		return #vim.diagnostic.get(0) == 0
	end)

	vim.lsp.stop_client(client)
	wait_for("the server to end", function()
		return status ~= nil
	end)
	assert(status == 0, "the server ended with status " .. status)
end

local passed, failure = pcall(test)
io.stdout:write(passed and "neovim: ok\n" or ("neovim: " .. tostring(failure) .. "\n"))
vim.cmd(passed and "qall!" or "cquit 1")
