//! What the command is told of the library's functions: `#[listed]`, for `show` and `find`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::host::doc_comment;

/// `owner` is the public path of the function's module or type, from the root of its crate.
pub fn expand(owner: TokenStream, item: TokenStream) -> syn::Result<TokenStream> {
    let syn::ItemFn { attrs, vis, sig, block, .. } = syn::parse2(item)?;
    let owner = owner.to_string().replace(' ', "");
    let (name, doc, signature) = (sig.ident.to_string(), doc_comment(&attrs), signature(&sig));
    let statements = block.stmts;
    Ok(quote! {
        #(#attrs)*
        #vis #sig {
            crate::__rt::register! {
                crate::__rt::Entry::Function {
                    owner: concat!(env!("CARGO_CRATE_NAME"), "::", #owner),
                    name: #name,
                    signature: #signature,
                    doc: #doc,
                }
            }
            #(#statements)*
        }
    })
}

/// The parameters and the result, spaced as they would be written.
fn signature(signature: &syn::Signature) -> String {
    let (inputs, output) = (&signature.inputs, signature.output.to_token_stream());
    let spaced = quote!((#inputs) #output).to_string().replace('\n', " ");
    let tight = [(" :", ":"), (" <", "<"), ("< ", "<"), (" >", ">"), ("& ", "&"), ("Fn (", "Fn(")];
    tight
        .into_iter()
        .fold(spaced, |text, (wide, narrow)| text.replace(wide, narrow))
        .replace(",)", ")")
}
